namespace PiHarness.Plugins.Tasks.Routes;

/// <summary>A straight piece of a route, walked at one speed. A pause has no length.</summary>
internal readonly record struct Stretch(double X, double Y, double Time)
{
    public double Distance => Length(X, Y);

    public static Stretch operator +(Stretch a, Stretch b) => new(a.X + b.X, a.Y + b.Y, a.Time + b.Time);

    public static Stretch operator *(Stretch a, double share) => new(a.X * share, a.Y * share, a.Time * share);

    /// <summary>At unit speed.</summary>
    public static Stretch Along(double heading, double distance) =>
        new(distance * Cos(heading), distance * Sin(heading), distance);

    public static Stretch Sum(IEnumerable<Stretch> route) => route.Aggregate(default(Stretch), (sum, piece) => sum + piece);
}
