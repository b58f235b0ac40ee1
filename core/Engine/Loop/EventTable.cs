using System.Numerics;
using System.Runtime.CompilerServices;

namespace PiHarness.Engine.Loop;

/// <summary>The events of a loop. A step sets one bit for each that is due, in a signal of each agent's own.</summary>
internal sealed class EventTable(Signal due)
{
    private const int MaxEvents = 64;

    private readonly List<(string Plugin, object Owner, int Number, Action<Agent> Handle)> _events = [];

    public Signal Due => due;

    /// <summary>What <see cref="Agents.When"/> does during one call of a part's step.</summary>
    /// <param name="mark">Takes the event's bit, in the lanes where it is due.</param>
    public Action<Mask, Action<Agent>> For(string plugin, object owner, Action<Lanes> mark)
    {
        var count = 0;
        return (mask, handle) =>
        {
            var number = count++;
            var index = _events.FindIndex(known => ReferenceEquals(known.Owner, owner) && known.Number == number);
            if (index < 0)
            {
                index = _events.Count < MaxEvents
                    ? _events.Count
                    : throw new RefusalException("a loop can have at most 64 events. Let one When serve several.");
                _events.Add((plugin, owner, number, handle));
            }

            mark(Lanes.Apply(Operation.And, mask.Bits, BitConverter.UInt64BitsToDouble(1UL << index)));
        };
    }

    /// <exception cref="PluginException">A handler failed.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Handle(Agent agent)
    {
        for (var bits = BitConverter.DoubleToUInt64Bits(agent[due]); bits != 0; bits &= bits - 1)
        {
            var (plugin, _, _, handle) = _events[BitOperations.TrailingZeroCount(bits)];
            try
            {
                using var call = PluginCalls.Enter(plugin);
                handle(agent);
            }
            catch (Exception error) when (PluginException.IsUnexplained(error))
            {
                throw PluginException.From(plugin, error);
            }
        }
    }
}
