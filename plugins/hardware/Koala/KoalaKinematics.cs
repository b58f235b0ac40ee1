namespace PiHarness.Plugins.Hardware.Koala;

internal static class KoalaKinematics
{
    /// <summary>Where a circular arc of this length and this turn ends.</summary>
    public static Pose FollowArc(Pose from, double length, double turn)
    {
        var chord = Abs(turn) < 1e-9 ? length : length * Sin(turn / 2) / (turn / 2);
        var (sin, cos) = SinCos(from.Heading + turn / 2);
        return new(from.Time, from.X + chord * cos, from.Y + chord * sin, from.Heading + turn);
    }
}
