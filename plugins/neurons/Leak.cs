namespace PiHarness.Plugins.Neurons;

internal static class Leak
{
    /// <summary>The step with which Euler's method is exact for a steady input: (1 − exp(−rate·elapsed)) / rate.</summary>
    public static Lanes Span(Lanes elapsed, Lanes rate)
    {
        var h = rate * elapsed;
        return elapsed * Where(h < 1e-4, 1 - h * (0.5 - h / 6), (1 - Exp(-h)) / h);
    }
}
