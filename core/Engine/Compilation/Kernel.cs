using System.Runtime.CompilerServices;
using PiHarness.Engine.Frames;

namespace PiHarness.Engine.Compilation;

/// <summary>Equations, ready to run over many rows. A row is one pointer for each region. Threads may share a kernel.</summary>
internal sealed unsafe class Kernel
{
    /// <summary>A longer formula takes seconds to compile, so it is interpreted until that has taken about as long.</summary>
    private const int MaxNodesCompiledAtOnce = 5000, RowsWorthCompiling = 10_000;

    [ThreadStatic]
    private static AlignedMemory? _carried;

    private readonly Equations? _equations;
    private readonly int _vectorBits, _regions;
    private readonly LoopInvariants _invariants;
    private readonly AlignedMemory _constants;
    private Interpreter? _interpreter;
    private CompiledFormula? _compiled;

    /// <summary>Null unless the formula is of one piece. The second is also null until it has proved worth compiling.</summary>
    private Piece? _forOneRow, _forSeveralRows;
    private int _rowsInterpreted;

    /// <param name="vectorBits">As <see cref="Setup.VectorBits"/>.</param>
    /// <exception cref="RefusalException">The equations cannot be recorded.</exception>
    public Kernel(Region[] regions, Equations equations, int vectorBits)
        : this(FormulaRecorder.Of(regions, equations), regions, vectorBits) => _equations = vectorBits == 0 ? equations : null;

    public Kernel(Recording recording, Region[] regions, int vectorBits)
    {
        (_vectorBits, _regions, _invariants) = (vectorBits, recording.Formula.Regions, new(recording, regions));
        _constants = new((recording.Constants.Length * vectorBits + 511) / 512);
        foreach (var (index, value) in recording.Constants.Index())
        {
            new Span<long>((long*)_constants.First + index * (vectorBits / 64), vectorBits / 64).Fill(value);
        }
    }

    public Formula Formula => _invariants.Rest.Formula;

    /// <summary>
    /// Records twice, to catch equations that depend on a counter, a clock or other state that a recording would freeze.
    /// </summary>
    public static Kernel Checked(Region[] regions, Equations equations, int vectorBits)
    {
        var (first, second) = (new Kernel(regions, equations, vectorBits), new Kernel(regions, equations, vectorBits));
        return first._invariants.Rest == second._invariants.Rest ? second : throw Recording.Unsteady;
    }

    /// <summary>Comes before a row of two regions is run, and again after any of its steady slots has been changed.</summary>
    public void Prepare(Lanes* first, Lanes* second)
    {
        var row = stackalloc Lanes*[] { first, second };
        _invariants.Compute(row);
    }

    /// <param name="rows">At least one. None may write what another reads.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Run(nint* rows, nint* end)
    {
        if (_forOneRow is { } forOne)
        {
            var piece = rows + _regions == end
                ? forOne
                : (_forSeveralRows ??= _compiled!.ForSeveral((end - rows) / _regions)) ?? forOne;
            piece(rows, end, _constants.First, null);
            return;
        }

        for (var row = rows; row < end; row += _regions)
        {
            RunRow(row);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RunRow(nint* row)
    {
        if (_equations is not null)
        {
            _equations((Lanes**)row);
            return;
        }

        if (_compiled is null && Formula.Nodes.Length > MaxNodesCompiledAtOnce && _rowsInterpreted++ < RowsWorthCompiling)
        {
            (_interpreter ??= new(_invariants.Rest)).Run((Lanes**)row);
            return;
        }

        var code = (_compiled ??= CompiledFormula.Of(Formula, _vectorBits)).Code;
        _forOneRow = code.Pieces is [var only] ? only : null;
        var carried = _carried = _carried?.Count >= code.Carried ? _carried : new(code.Carried);
        foreach (var piece in code.Pieces)
        {
            piece(row, row + _regions, _constants.First, carried.First);
        }
    }
}
