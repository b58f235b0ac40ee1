using static PiHarness.Maths;

namespace PiHarness.Engine.Protocols;

/// <summary>One straight wall, and one straight channel, in metres. They stop only an agent that steers itself.</summary>
internal readonly struct Barriers(IRig rig)
{
    /// <summary>An agent that follows a wall passes its end by this share of its length.</summary>
    private const double Clearance = 0.01;

    private readonly Signal _wallX = rig.State(), _wallY = rig.State(), _alongX = rig.State(), _alongY = rig.State();
    private readonly Signal _acrossX = rig.State(), _acrossY = rig.State(), _middle = rig.State(), _halfWidth = rig.State();

    /// <summary>A flag that the last step met the wall, and so went nowhere.</summary>
    public Signal HasHit { get; } = rig.State();

    /// <param name="ends">The x and y of each end. Empty for no wall.</param>
    public void SetWall(Agent agent, IReadOnlyList<double> ends) =>
        (agent[_wallX], agent[_wallY], agent[_alongX], agent[_alongY]) =
            ends is [var x, var y, var otherX, var otherY] ? (x, y, otherX - x, otherY - y) : default;

    /// <summary>Lays a channel along a course, through a place. A width of 0 takes it away.</summary>
    public void SetChannel(Agent agent, double width, double x, double y, double course)
    {
        (agent[_acrossX], agent[_acrossY]) = width > 0 ? (-Sin(course), Cos(course)) : default;
        (agent[_middle], agent[_halfWidth]) = (x * agent[_acrossX] + y * agent[_acrossY], width / 2);
    }

    /// <summary>An agent that was led or carried out of its channel is released on open ground.</summary>
    public void LeaveChannelIfOutside(Agent agent, double x, double y)
    {
        if (Abs(x * agent[_acrossX] + y * agent[_acrossY] - agent[_middle]) > agent[_halfWidth] * (1 + 1e-6))
        {
            SetChannel(agent, 0, x, y, 0);
        }
    }

    /// <summary>Where a step ends. What a channel's side takes from it is lost unnoticed, as on a slippery wall.</summary>
    public (Lanes X, Lanes Y) Allow(Agents agents, Mask isFree, (Lanes X, Lanes Y) from, (Lanes X, Lanes Y) to)
    {
        var aside = to.X * agents[_acrossX] + to.Y * agents[_acrossY] - agents[_middle];
        var excess = Where(isFree, aside - Clamp(aside, -agents[_halfWidth], agents[_halfWidth]), 0);
        to = (to.X - excess * agents[_acrossX], to.Y - excess * agents[_acrossY]);

        var (x, y, alongX, alongY) = (agents[_wallX], agents[_wallY], agents[_alongX], agents[_alongY]);
        var (before, after) = (alongX * (from.Y - y) - alongY * (from.X - x), alongX * (to.Y - y) - alongY * (to.X - x));
        var along = alongX * (to.X - x) + alongY * (to.Y - y);
        var hits =
            isFree & (before * after <= 0) & (Abs(before) > 0) & (along >= 0) & (along <= alongX * alongX + alongY * alongY);
        agents[HasHit] = Where(hits, 1, 0);
        return (Where(hits, from.X, to.X), Where(hits, from.Y, to.Y));
    }

    /// <summary>The way along the wall and past its end, on the side to which the agent was already leaning.</summary>
    public (double X, double Y) WayRound(Agent agent, double x, double y, double course)
    {
        var (alongX, alongY) = (agent[_alongX], agent[_alongY]);
        var share = (alongX * (x - agent[_wallX]) + alongY * (y - agent[_wallY])) / (alongX * alongX + alongY * alongY);
        var rest = (alongX * Cos(course) + alongY * Sin(course) >= 0 ? 1 + Clearance : -Clearance) - share;
        return (alongX * rest, alongY * rest);
    }
}
