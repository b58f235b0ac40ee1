using PiHarness.Engine.Loop;

namespace PiHarness.Engine.Protocols;

/// <summary>
/// Tells when a held agent's controller has come to rest, so that the remainder of a hold of days need not be stepped through.
/// </summary>
internal sealed class Stillness(AgentStates states, Memory memory, Agent agent)
{
    /// <summary>
    /// At its present pace, a value at rest would move by less than this share of its size in all the time left.
    /// </summary>
    private const double Tolerance = 1e-6;

    /// <summary>Noise rises or falls through so many looks in one case out of 60. A drift always does.</summary>
    private const int Looks = 5;

    private readonly double[] _first = Read(states, agent);
    private readonly List<(double[] Values, double Span)> _looks = [];

    /// <param name="span">The time since the last look.</param>
    public bool HasSettled(double span, double timeLeft)
    {
        _looks.Add((Read(states, agent), span));
        _looks.RemoveRange(0, Math.Max(0, _looks.Count - Looks));
        return _looks.Count == Looks && states.Of(agent).Index().All(value =>
            value.Item is not { IsControllers: true, IsOutput: false }
            || IsStill(value.Index, timeLeft)
            || (IsBesideMemory(value.Item) && !Drifts(value.Index)));
    }

    private static double[] Read(AgentStates states, Agent agent) => [.. states.Of(agent).Select((_, at) => states[agent, at])];

    private bool IsBesideMemory(AgentValue value) =>
        memory.IsKnown && !memory.Holds(value) && value.Name?.Split('.')[0] is not ("memory" or "home");

    private bool IsStill(int at, double timeLeft) => Enumerable.Range(Looks - 2, 2).All(look =>
    {
        var (before, after) = (_looks[look - 1].Values[at], _looks[look].Values[at]);
        var size = Math.Max(Math.Max(Math.Abs(_first[at]), Math.Abs(_first[at] - states.AtStart(agent, at))), Math.Abs(after));
        return after.Equals(before) || Math.Abs(after - before) * timeLeft / _looks[look].Span <= Tolerance * size;
    });

    /// <summary>Cells beside the memory may be noisy for ever. A clock among them would only ever go one way.</summary>
    private bool Drifts(int at)
    {
        var signs = _looks.Zip(_looks.Skip(1), (before, after) => after.Values[at].CompareTo(before.Values[at])).ToList();
        return signs.TrueForAll(sign => sign > 0) || signs.TrueForAll(sign => sign < 0);
    }
}
