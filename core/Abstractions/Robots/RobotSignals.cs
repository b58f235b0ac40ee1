namespace PiHarness;

/// <summary>The names that a wheeled body and its task share, beside <see cref="Signals"/>. Lengths are in metres.</summary>
public static class RobotSignals
{
    /// <summary>From the body: where its wheels say it is. A real robot knows no more, and its true position is NaN.</summary>
    public const string OdometryX = "odometry.x";
    public const string OdometryY = "odometry.y";

    /// <summary>From the body: its true heading less the one that it believes, in radians.</summary>
    public const string HeadingDrift = "heading.drift";

    /// <summary>
    /// From the task: an obstacle, numbered from 1. It stands in the arena from when its radius is first above 0.
    /// </summary>
    public static (string X, string Y, string Radius) Obstacle(int number) =>
        ($"obstacle.{number}.x", $"obstacle.{number}.y", $"obstacle.{number}.radius");
}
