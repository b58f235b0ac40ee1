using System.Runtime.Intrinsics;
using PiHarness.Engine.Frames;

namespace PiHarness.Engine.Compilation;

/// <summary>
/// Learns equations by running them once on stand-ins: lanes that hold the number of a node in place of values. What was
/// computed before is shared, and what is known already is worked out, but only where no bit can change.
/// </summary>
internal sealed unsafe class FormulaRecorder : Tape
{
    private static long _recordings;

    private readonly ulong _mark = 0x7FF4_0000_0000_0000 + (ulong)Interlocked.Increment(ref _recordings);
    private readonly List<FormulaNode> _nodes = [];
    private readonly Dictionary<FormulaNode, int> _known = [];
    private readonly List<long> _constants = [];

    /// <exception cref="RefusalException">The equations look at a value.</exception>
    public static (Formula Formula, long[] Constants) Of(Region[] regions, Equations equations)
    {
        var recorder = new FormulaRecorder();
        var memories = Array.ConvertAll(regions, region => new AlignedMemory(region.Slots));
        var slots = regions
            .SelectMany((region, index) => Enumerable.Range(0, region.Slots).Select(slot => (Region: index, Slot: slot)))
            .ToList();
        var before = slots.ConvertAll(at => memories[at.Region].First[at.Slot] =
            regions[at.Region].Constants.TryGetValue(at.Slot, out var value)
                ? value
                : recorder.StandIn(new(Operation.Load, Region: at.Region, Number: at.Slot)));

        Open = recorder;
        try
        {
            fixed (nint* row = Array.ConvertAll(memories, memory => (nint)memory.First))
            {
                equations((Lanes**)row);
            }
        }
        finally
        {
            Open = null;
        }

        foreach (var ((region, slot), old) in slots.Zip(before))
        {
            if (memories[region].First[slot] is var now && now.Raw.AsUInt64() != old.Raw.AsUInt64())
            {
                recorder.Store(now, region, slot);
            }
        }

        return (Formula.Of(recorder._nodes, regions.Length), [.. recorder._constants]);
    }

    public override Lanes Record(Operation operation, Lanes a, Lanes b, Lanes c)
    {
        if (IsKnown(a) && IsKnown(b) && IsKnown(c))
        {
            return OneLane.Apply(operation, a.Raw[0], b.Raw[0], c.Raw[0]);
        }

        return Shortcut(operation, a, b, c) ?? StandIn(operation switch
        {
            Operation.Sqrt or Operation.Floor => new(operation, NodeOf(a)),
            Operation.ShiftLeft or Operation.ShiftRight => new(operation, NodeOf(a), Number: (int)b.Raw[0]),
            Operation.MultiplyAdd or Operation.Select => new(operation, NodeOf(a), NodeOf(b), NodeOf(c)),
            _ => new(operation, NodeOf(a), NodeOf(b)),
        });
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

    private static bool IsKnown(Lanes value) => value.Raw.AsUInt64() == Vector512.Create(value.Raw.AsUInt64()[0]);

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

    /// <summary>A load is read where it is used, so one that is only moved is first copied: two slots may be swapped.</summary>
    private void Store(Lanes value, int region, int slot)
    {
        var node = NodeOf(value);
        var stored = _nodes[node].Operation == Operation.Load ? Add(new(Operation.Copy, node)) : node;
        Add(new(Operation.Store, stored, Region: region, Number: slot));
    }

    private Lanes StandIn(FormulaNode node) => new(Vector512.Create(_mark).WithElement(1, (ulong)Add(node)).AsDouble());

    private int NodeOf(Lanes value)
    {
        if (!IsKnown(value))
        {
            return value.Raw.AsUInt64()[0] == _mark
                ? (int)value.Raw.AsUInt64()[1]
                : throw new RefusalException(
                    "its Step uses lanes that come from no signal. "
                    + "Keep each agent's state in a signal from rig.State(), not in a field.");
        }

        var bits = value.Raw.AsInt64()[0];
        if (!_constants.Contains(bits))
        {
            _constants.Add(bits);
        }

        return Add(new(Operation.Constant, Number: _constants.IndexOf(bits)));
    }

    private int Add(FormulaNode node)
    {
        if (_known.TryAdd(node, _nodes.Count))
        {
            _nodes.Add(node);
        }

        return _known[node];
    }
}
