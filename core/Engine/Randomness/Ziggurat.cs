using System.Runtime.CompilerServices;

namespace PiHarness.Engine.Randomness;

/// <summary>
/// Exponential waiting times by Marsaglia and Tsang's (2000) ziggurat, which needs no logarithm in 98% of draws.
/// </summary>
internal static class Ziggurat
{
    /// <summary>How many low bits of a draw <see cref="Exponential"/> uses.</summary>
    public const int BitsUsed = LayerBits + FractionBits;

    private const int LayerBits = 8;
    private const int FractionBits = 28;
    private const int Layers = 1 << LayerBits;
    private const double TailStart = 7.69711747013105;
    private const double LayerArea = 0.003949659822581557;

    private static readonly double[] Edges = FindEdges();
    private static readonly double[] Heights = Array.ConvertAll(Edges, edge => Maths.Exp(-edge));

    /// <summary>A waiting time with mean 1.</summary>
    public static double Exponential(ulong bits) =>
        IsInside(bits, out var x) ? x : AtTheEdge((int)(bits & (Layers - 1)), x, bits);

    /// <summary>Whether a draw lies wholly under the curve, so that <paramref name="x"/> is its waiting time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsInside(ulong bits, out double x)
    {
        var layer = (int)(bits & (Layers - 1));
        x = (int)((bits >> LayerBits) & ((1 << FractionBits) - 1)) * (1.0 / (1 << FractionBits)) * Edges[layer];
        return x < Edges[layer + 1];
    }

    private static double AtTheEdge(int layer, double x, ulong bits)
    {
        var again = StreamKey.Mix(bits + StreamKey.Gamma);
        if (layer == 0)
        {
            return TailStart + Exponential(again);
        }

        var share = (again >> BitsUsed) / (double)(1 << (64 - BitsUsed));
        return Heights[layer] + share * (Heights[layer + 1] - Heights[layer]) < Maths.Exp(-x) ? x : Exponential(again);
    }

    private static double[] FindEdges()
    {
        var edges = new double[Layers + 1];
        (edges[0], edges[1]) = (LayerArea / Maths.Exp(-TailStart), TailStart);
        for (var layer = 1; layer < Layers - 1; layer++)
        {
            edges[layer + 1] = -Maths.Log(LayerArea / edges[layer] + Maths.Exp(-edges[layer]));
        }

        return edges;
    }
}
