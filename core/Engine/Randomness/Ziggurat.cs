using System.Runtime.CompilerServices;

namespace PiHarness.Engine.Randomness;

/// <summary>Exponential waiting times by Marsaglia and Tsang's (2000) ziggurat, which needs no logarithm in 98% of draws.</summary>
internal sealed class Ziggurat
{
    /// <summary>How many low bits of a draw <see cref="Exponential"/> uses.</summary>
    public const int BitsUsed = LayerBits + FractionBits;

    private const int LayerBits = 8;
    private const int FractionBits = 28;
    private const int Layers = 1 << LayerBits;
    private const double TailStart = 7.69711747013105;
    private const double LayerArea = 0.003949659822581557;

    private readonly double[] _edge = new double[Layers + 1];
    private readonly double[] _height;

    private Ziggurat()
    {
        _edge[0] = LayerArea / Maths.Exp(-TailStart);
        _edge[1] = TailStart;
        for (var layer = 1; layer < Layers - 1; layer++)
        {
            _edge[layer + 1] = -Maths.Log(LayerArea / _edge[layer] + Maths.Exp(-_edge[layer]));
        }

        _height = Array.ConvertAll(_edge, edge => Maths.Exp(-edge));
    }

    public static Ziggurat Shared { get; } = new();

    /// <summary>A waiting time with mean 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Exponential(ulong bits)
    {
        var layer = (int)(bits & (Layers - 1));
        var x = (int)((bits >> LayerBits) & ((1 << FractionBits) - 1)) * (1.0 / (1 << FractionBits)) * _edge[layer];
        return x < _edge[layer + 1] ? x : AtTheEdge(layer, x, bits);
    }

    private double AtTheEdge(int layer, double x, ulong bits)
    {
        var again = StreamKey.Mix(bits + StreamKey.Gamma);
        if (layer == 0)
        {
            return TailStart + Exponential(again);
        }

        var share = (again >> BitsUsed) / (double)(1 << (64 - BitsUsed));
        return _height[layer] + share * (_height[layer + 1] - _height[layer]) < Maths.Exp(-x) ? x : Exponential(again);
    }
}
