using System.Collections.Concurrent;

namespace PiHarness.Engine.Compilation;

/// <summary>The code of one formula, which all kernels with that formula share, on any thread.</summary>
internal sealed class CompiledFormula
{
    /// <summary>An evolution meets new formulae for ever. Forgotten code is collected.</summary>
    private const int MaxRemembered = 512;

    /// <summary>Both the cost of compiling for pairs and the gain in each row grow with its size, and balance near here.</summary>
    private const int RowsWorthPairing = 500_000;

    private static readonly ConcurrentDictionary<(Formula, int Bits), CompiledFormula> Known = new();

    private readonly Lazy<Code> _code;
    private readonly Lazy<Piece?> _paired;
    private long _rows;

    private CompiledFormula(Formula formula, InstructionSet set)
    {
        _code = new(() => Emitter.Compile(formula, set, inPairs: false));
        _paired = new(() => Emitter.CanPair(formula, set) ? Emitter.Compile(formula, set, inPairs: true).Pieces.Single() : null);
    }

    public Code Code => _code.Value;

    public static CompiledFormula Of(Formula formula, int vectorBits)
    {
        if (Known.Count >= MaxRemembered)
        {
            Known.Clear();
        }

        return Known.GetOrAdd((formula, vectorBits), static key => new(key.Item1, InstructionSet.Of(key.Bits)));
    }

    /// <summary>Counts rows that could have gone in pairs. Threads may race here, since no result depends on it.</summary>
    /// <returns>The fastest code for several rows, once there have been enough. The formula must be of one piece.</returns>
    public Piece? ForSeveral(long rows) => (_rows += rows) < RowsWorthPairing ? null : _paired.Value ?? Code.Pieces[0];
}
