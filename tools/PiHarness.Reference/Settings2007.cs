namespace PiHarness.Reference;

public sealed record Settings2007
{
    public Reading2007 Reading { get; init; } = Reading2007.Proportional;

    /// <summary>Waypoints lie within this many steps of home, along each axis.</summary>
    public double Size { get; init; } = 500;

    /// <summary>The standard deviation σ of Eqn 1.</summary>
    public double SensorNoise { get; init; }
}
