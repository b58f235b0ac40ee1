namespace PiHarness.Reference;

internal static class RandomDraws
{
    public static double Between(this Random random, double low, double high) => low + ((high - low) * random.NextDouble());

    public static double Within(this Random random, double amplitude) => random.Between(-amplitude, amplitude);

    public static double Angle(this Random random) => random.Between(0, Math.Tau);

    /// <summary>By the Box–Muller transform. Without noise it draws nothing.</summary>
    public static double Gaussian(this Random random, double deviation) => deviation == 0
        ? 0
        : deviation * Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(random.Angle());
}
