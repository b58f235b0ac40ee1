namespace PiHarness.Input;

/// <summary>A path of at least one point, in metres. No point repeats the one before it, unless time has passed.</summary>
/// <param name="T">Seconds, never going backwards; null if the file gives no times.</param>
public sealed record Route(string Name, double[] X, double[] Y, double[]? T)
{
    public Route Reversed() => new(Name, [.. X.Reverse()], [.. Y.Reverse()], T?.Reverse().Select(time => T[^1] - time).ToArray());
}
