using PiHarness.Robots.Cleaning;
using PiHarness.Robots.Reading;

namespace PiHarness.Robots.Checks;

public enum PathSource
{
    /// <summary>What the wheels give, which is all that the robot itself knows.</summary>
    Wheels,
    Truth,
}

/// <summary>A recording as a route, along which any model can be carried.</summary>
public sealed record TraceRoute(Route Route, IReadOnlyList<Finding> Findings)
{
    /// <summary>A longer recording is thinned, since a route is held in memory.</summary>
    private const int MaxPoints = 2_000_000;

    public static TraceRoute Read(string path, RobotProfile profile, PathSource source, CancellationToken cancellation = default)
    {
        // Some faults of the wheels show only against another source.
        var trace = source == PathSource.Wheels
            ? new Validation(path, profile, new() { Cancellation = cancellation }).Trace
            : new CleanedTrace(RawTrace.Read(path, truthPath: null, profile, cancellation));
        if (source == PathSource.Wheels)
        {
            trace.Findings.RefuseSpoiling(path, "the wheels give no route", " Or take the route from the ground truth.");
        }

        var poses = source == PathSource.Wheels
            ? trace.Ticks.Samples.Integrate(trace.Kinematics, IntegrationRule.Midpoint)
            : trace[SignalKind.Truth]?.Poses
                ?? throw new Place(path).Error("this recording has no ground truth. Take the route from its wheels.");
        var points = poses.Thinned(MaxPoints);
        points[^1] = poses.Last();
        return new(
            new(Path.GetFileNameWithoutExtension(Path.TrimEndingDirectorySeparator(path)),
                [.. points.Select(point => point.X)], [.. points.Select(point => point.Y)],
                [.. points.Select(point => point.Time)]),
            trace.Findings.InOrder());
    }
}
