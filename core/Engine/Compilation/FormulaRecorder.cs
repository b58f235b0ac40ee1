using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using PiHarness.Engine.Frames;

namespace PiHarness.Engine.Compilation;

/// <summary>
/// Learns equations by running them once on stand-ins: lanes that hold the number of a node in place of values. What was
/// computed before is shared, and what is known already is worked out, but only where no bit can change.
/// </summary>
internal sealed unsafe class FormulaRecorder(Region[] regions) : Tape
{
    private static long _recordings;

    private readonly ulong _mark = 0x7FF4_0000_0000_0000 + (ulong)Interlocked.Increment(ref _recordings);
    private readonly List<FormulaNode> _nodes = [], _stores = [];
    private readonly Dictionary<FormulaNode, int> _known = [];
    private readonly List<long> _constants = [];
    private readonly Dictionary<long, int> _nodeOfConstant = [];

    /// <summary>Finds a slot of the first region for a stand-in of another recording. Null if there is none.</summary>
    public Func<Lanes, int?> Import { get; init; } = _ => null;

    /// <summary>For a loop's body: the recording around it, which takes whatever is the same in every round.</summary>
    public FormulaRecorder? Outer { get; init; }

    /// <exception cref="RefusalException">The equations look at a value.</exception>
    public static Recording Of(Region[] regions, Equations equations)
    {
        var recorder = new FormulaRecorder(regions);
        var memories = Array.ConvertAll(regions, region => new AlignedMemory(region.Slots));
        var row = stackalloc Lanes*[regions.Length];
        for (var region = 0; region < regions.Length; region++)
        {
            recorder.Fill(region, row[region] = memories[region].First);
        }

        using (recorder.Listen())
        {
            equations(row);
        }

        for (var region = 0; region < regions.Length; region++)
        {
            recorder.StoreChanges(region, memories[region].First);
        }

        GC.KeepAlive(memories);
        return recorder.Finish();
    }

    /// <summary>Takes this thread's operations from now on. Disposing hands them back to whatever took them before.</summary>
    public Listening Listen()
    {
        var listening = new Listening(Open);
        Open = this;
        return listening;
    }

    /// <summary>Puts a stand-in, or a constant, into every slot.</summary>
    public void Fill(int region, Lanes* memory)
    {
        for (var slot = 0; slot < regions[region].Slots; slot++)
        {
            memory[slot] = Initial(region, slot);
        }
    }

    public void StoreChanges(int region, Lanes* memory)
    {
        for (var slot = 0; slot < regions[region].Slots; slot++)
        {
            if (memory[slot].Raw.AsUInt64() != Initial(region, slot).Raw.AsUInt64())
            {
                Store(memory[slot], region, slot);
            }
        }
    }

    /// <summary>A load is read where it is used, so one that is only moved is first copied: two slots may be swapped.</summary>
    public void Store(Lanes value, int region, int slot)
    {
        var node = NodeOf(value);
        var stored = _nodes[node].Operation == Operation.Load ? Add(new(Operation.Copy, node)) : node;
        _stores.Add(new(Operation.Store, stored, Region: region, Number: slot));
    }

    public Recording Finish() => new(Formula.Of([.. _nodes, .. _stores], regions.Length), [.. _constants]);

    public bool Owns(Lanes value) => value.Raw.AsUInt64()[0] == _mark && !IsKnown(value);

    /// <summary>The slot of the first region for which a value still stands, if it does.</summary>
    public int? SlotOf(Lanes value) =>
        Owns(value) && _nodes[NodeOf(value)] is { Operation: Operation.Load, Region: 0 } load ? load.Number : null;

    public override Lanes Record(Operation operation, Lanes a, Lanes b, Lanes c)
    {
        if (IsKnown(a) && IsKnown(b) && IsKnown(c))
        {
            return OneLane.Apply(operation, a.Raw[0], b.Raw[0], c.Raw[0]);
        }

        if (Outer is not null && !Owns(a) && !Owns(b) && !Owns(c))
        {
            return Outer.Record(operation, a, b, c);
        }

        return Shortcut(operation, a, b, c) ?? StandIn(Add(operation switch
        {
            Operation.Sqrt or Operation.Floor => new(operation, NodeOf(a)),
            Operation.ShiftLeft or Operation.ShiftRight => new(operation, NodeOf(a), Number: (int)b.Raw[0]),
            Operation.MultiplyAdd or Operation.Select => new(operation, NodeOf(a), NodeOf(b), NodeOf(c)),
            _ => new(operation, NodeOf(a), NodeOf(b)),
        }));
    }

    public override void RefuseStandIn(Lanes value)
    {
        if (!IsKnown(value))
        {
            throw new RefusalException(
                "its Step looks at the value of a lane, but a step is recorded before there are values. "
                + "Choose with Where, or handle an event with When.");
        }
    }

    public static bool IsKnown(Lanes value) => value.Raw.AsUInt64() == Vector512.Create(value.Raw.AsUInt64()[0]);

    private static bool Is(Lanes value, double constant) => value.Raw.AsUInt64() == Vector512.Create(constant).AsUInt64();

    /// <summary>Adding 0 is not among these: it turns −0 into +0.</summary>
    private static Lanes? Shortcut(Operation operation, Lanes a, Lanes b, Lanes c) => operation switch
    {
        Operation.Multiply or Operation.Divide when Is(b, 1) => a,
        Operation.Multiply when Is(a, 1) => b,
        Operation.Subtract or Operation.Or when Is(b, 0) => a,
        Operation.Or when Is(a, 0) => b,
        Operation.And when Is(a, 0) || Is(b, 0) => 0,
        Operation.Min when Is(b, double.PositiveInfinity) => a,
        Operation.Max when Is(b, double.NegativeInfinity) => a,
        Operation.Select when IsKnown(a) => Is(a, 0) ? c : b,
        _ => null,
    };

    /// <summary>A slot gets its node only when it is used. Until then its stand-in holds the complement of its place.</summary>
    private Lanes Initial(int region, int slot) =>
        regions[region].Constants.TryGetValue(slot, out var value) ? value : StandIn(~((long)slot * regions.Length + region));

    private Lanes StandIn(long node) => new(Vector512.Create(_mark).WithElement(1, (ulong)node).AsDouble());

    private int NodeOf(Lanes value)
    {
        if (IsKnown(value))
        {
            var bits = value.Raw.AsInt64()[0];
            if (_nodeOfConstant.TryAdd(bits, _nodes.Count))
            {
                _nodes.Add(new(Operation.Constant, Number: _constants.Count));
                _constants.Add(bits);
            }

            return _nodeOfConstant[bits];
        }

        if (Owns(value) && value.Raw.AsInt64()[1] is var node)
        {
            var (slot, region) = Math.DivRem(~node, regions.Length);
            return node >= 0 ? (int)node : Add(new(Operation.Load, Region: (int)region, Number: (int)slot));
        }

        return Add(new(Operation.Load, Number: Import(value) ?? throw new RefusalException(
            "its Step uses lanes that come from no signal. Keep each agent's state in a signal from rig.State(), not in a "
            + "field, and take a value out of a ForEach through an array.")));
    }

    private int Add(FormulaNode node)
    {
        ref var index = ref CollectionsMarshal.GetValueRefOrAddDefault(_known, node, out var isKnown);
        if (!isKnown)
        {
            index = _nodes.Count;
            _nodes.Add(node);
        }

        return index;
    }

    internal readonly struct Listening(Tape? before) : IDisposable
    {
        public void Dispose() => Open = before;
    }
}
