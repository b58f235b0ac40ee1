using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Claims;

internal static class Metrics
{
    public static Metric Of(string name, StatisticSpec spec, Tables tables)
    {
        var measured = Statistic.Of(spec, tables);
        return new(name, measured.Estimate, measured.Unit);
    }
}
