using System.Runtime.Intrinsics;
using PiHarness.Engine.Compilation;
using PiHarness.Engine.Frames;

namespace PiHarness.Engine.Passes;

/// <summary>
/// Records a step as passes. Equations gather in one formula until a loop, a product or a call comes between. A value that is
/// needed after that is kept in a slot behind the frame's own.
/// </summary>
internal sealed unsafe class PassRecorder : PartStepper
{
    private readonly Region _frame;
    private readonly int _vectorBits;
    private readonly AlignedMemory _memory;
    private readonly List<FormulaRecorder> _stretches = [];
    private readonly Dictionary<Vector128<ulong>, int> _kept = [];

    /// <summary>In order: a formula with the rows that it runs over, or another pass.</summary>
    private readonly List<(FormulaRecorder? Formula, int[] Rows, Pass? Other)> _passes = [];
    private AlignedMemory? _cell;
    private bool _isInLoop;

    /// <exception cref="RefusalException">The step cannot be recorded.</exception>
    public PassRecorder(Region frame, Action<PartStepper> step, int vectorBits)
    {
        (_frame, _vectorBits, _memory) = (frame, vectorBits, new(frame.Slots));
        using (Begin())
        {
            step(this);
            End();
        }

        Recordings = _passes.ConvertAll(pass => pass.Formula?.Finish());
    }

    public override Lanes* Frame => _memory.First;

    /// <summary>How many slots the frame needs behind its own.</summary>
    public int Room => _kept.Count;

    /// <summary>One for each pass, and null for those that are no formula.</summary>
    public List<Recording?> Recordings { get; }

    public IEnumerable<Pass> Passes =>
        from pass in _passes.Zip(Recordings)
        where pass.Second is not { Formula.Nodes: [] } && pass.First.Rows.Length > 0
        select pass.First.Other ?? new KernelPass(new(pass.Second!, [], _vectorBits), pass.First.Rows);

    public override void Run(Pass pass) => Insert((null, [0], pass));

    public override void ForEach(int count, Action<Cells> step)
    {
        RefuseInLoop();
        var before = new ReadOnlySpan<long>(Frame, _frame.Slots * Lanes.Count).ToArray();
        var body = Record(count, step);
        var recording = body.Finish();
        if (recording != Record(count, step).Finish() || !before.AsSpan().SequenceEqual(new(Frame, before.Length)))
        {
            throw new RefusalException(
                "its ForEach changes something outside its cell, but is recorded once for all cells. Keep what differs between "
                + "cells in an array, and sum over cells with Project.");
        }

        RefuseOverlaps(recording.Formula, count);
        Insert((body, [.. Enumerable.Range(0, count).SelectMany(cell => new[] { 0, cell })], null));
    }

    public override void Project(Weights weights, SignalArray from, SignalArray to, Lanes gain, bool adds)
    {
        // A gain that is a signal is read where it lies, unless something may overwrite it first.
        var stretch = _stretches[^1];
        int? slot = FormulaRecorder.IsKnown(gain) ? null
            : stretch.SlotOf(gain) is { } own && own < _frame.Slots && stretch.SlotOf(Frame[own]) == own
                && !to.Overlaps(new(own, 1)) ? own
            : Keep(gain) ?? throw Recording.Unsteady;
        Run(new ProductPass(weights, from, to, slot, gain.Raw[0], adds, _vectorBits));
    }

    private static void RefuseOverlaps(Formula body, int count)
    {
        var arrays = Array.FindAll(body.Nodes, node => node is { Region: 1, Operation: Operation.Load or Operation.Store });
        if (arrays.Any(written => written.Operation == Operation.Store
            && arrays.Any(other => other.Number != written.Number && Math.Abs(other.Number - written.Number) < count)))
        {
            throw new RefusalException("its ForEach writes an array and uses a shifted range of it. Write into a second array.");
        }
    }

    private FormulaRecorder Record(int count, Action<Cells> step)
    {
        var body = new FormulaRecorder([_frame, new(_frame.Slots)]) { Import = Keep, Outer = _stretches[^1] };
        _cell ??= new(_frame.Slots);
        body.Fill(1, _cell.First);
        using (body.Listen())
        {
            _isInLoop = true;
            step(new(_cell.First, count));
            _isInLoop = false;
        }

        body.StoreChanges(1, _cell.First);
        return body;
    }

    private void RefuseInLoop()
    {
        if (_isInLoop)
        {
            throw new RefusalException("its ForEach holds another loop, a projection or a call. Move that before or after it.");
        }
    }

    private int? Keep(Lanes value)
    {
        var key = value.Raw.AsUInt64().GetLower().GetLower();
        if (!_kept.ContainsKey(key) && _stretches.Find(stretch => stretch.Owns(value)) is { } owner)
        {
            owner.Store(value, 0, _kept[key] = _frame.Slots + _kept.Count);
        }

        return _kept.TryGetValue(key, out var slot) ? slot : null;
    }

    private void Insert((FormulaRecorder?, int[], Pass?) pass)
    {
        RefuseInLoop();
        End();
        _passes.Add(pass);
        Begin();
    }

    private FormulaRecorder.Listening Begin()
    {
        _stretches.Add(new([_frame]) { Import = Keep });
        _stretches[^1].Fill(0, Frame);
        return _stretches[^1].Listen();
    }

    private void End()
    {
        _stretches[^1].StoreChanges(0, Frame);
        _passes.Add((_stretches[^1], [0], null));
    }
}
