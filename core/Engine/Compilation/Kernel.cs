using System.Collections.Concurrent;
using PiHarness.Engine.Frames;

namespace PiHarness.Engine.Compilation;

/// <summary>Equations, ready to run over many rows. A row is one pointer for each region. Threads may share a kernel.</summary>
internal sealed unsafe class Kernel
{
    /// <summary>An evolution meets new formulae for ever. Forgotten code is collected.</summary>
    private const int MaxRemembered = 512;

    private static readonly ConcurrentDictionary<(Formula, int Bits), Lazy<(Piece[] Pieces, int Carried)>> Compiled = new();

    [ThreadStatic]
    private static AlignedMemory? _carried;

    private readonly Equations _equations;
    private readonly int _vectorBits;
    private readonly long[] _values;
    private readonly LoopInvariants _invariants;
    private readonly AlignedMemory _constants;
    private Piece? _onlyPiece;
    private Lazy<(Piece[] Pieces, int Carried)>? _code;

    /// <param name="vectorBits">As <see cref="Setup.VectorBits"/>.</param>
    /// <exception cref="RefusalException">The equations cannot be recorded.</exception>
    public Kernel(Region[] regions, Equations equations, int vectorBits)
    {
        (_equations, _vectorBits) = (equations, vectorBits);
        (var whole, _values) = FormulaRecorder.Of(regions, equations);
        _invariants = new(whole, _values, regions);
        Formula = _invariants.Rest;
        _constants = new(_values.Length);
        foreach (var (index, value) in _values.Index())
        {
            new Span<long>((long*)_constants.First + index * (vectorBits / 64), vectorBits / 64).Fill(value);
        }
    }

    public Formula Formula { get; }

    /// <summary>
    /// Records twice, to catch equations that depend on a counter, a clock or other state that a recording would freeze.
    /// </summary>
    public static Kernel Checked(Region[] regions, Equations equations, int vectorBits)
    {
        var (first, second) = (new Kernel(regions, equations, vectorBits), new Kernel(regions, equations, vectorBits));
        return first.Formula == second.Formula && first._values.AsSpan().SequenceEqual(second._values)
            ? second
            : throw new RefusalException(
                "its Step does not do the same each time. Keep state in signals, and take noise from the rig.");
    }

    /// <summary>Comes before a row of two regions is run, and again after any of its steady slots has been changed.</summary>
    public void Prepare(Lanes* first, Lanes* second)
    {
        var row = stackalloc Lanes*[] { first, second };
        _invariants.Compute(row);
    }

    public void Run(ReadOnlySpan<nint> rows)
    {
        fixed (nint* first = rows)
        {
            if (_onlyPiece is { } piece && !rows.IsEmpty)
            {
                piece(first, first + rows.Length, _constants.First, null);
                return;
            }

            for (var row = first; row < first + rows.Length; row += Formula.Regions)
            {
                RunRow(row);
            }
        }
    }

    private void RunRow(nint* row)
    {
        if (_vectorBits == 0)
        {
            _equations((Lanes**)row);
            return;
        }

        var (pieces, carried) = (_code ??= Code()).Value;
        _onlyPiece = pieces is [var only] ? only : null;
        _carried = _carried?.Count >= carried ? _carried : new(carried);
        foreach (var piece in pieces)
        {
            piece(row, row + Formula.Regions, _constants.First, _carried.First);
        }
    }

    private Lazy<(Piece[], int)> Code()
    {
        if (Compiled.Count >= MaxRemembered)
        {
            Compiled.Clear();
        }

        return Compiled.GetOrAdd(
            (Formula, _vectorBits), static key => new(() => Emitter.Compile(key.Item1, InstructionSet.Of(key.Bits))));
    }
}
