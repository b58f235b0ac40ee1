namespace PiHarness.Host.Planning;

/// <summary>Estimates the memory that tables take, so that a run which cannot fit is refused before it starts.</summary>
internal static class MemoryNeed
{
    /// <summary>
    /// From the peaks of runs with 420,000 rows of two and of nine columns. A table is held by its unit, by the cache and
    /// joined with the others, and each row is picked and sorted for the statistics.
    /// </summary>
    private const double BytesPerRow = 70, BytesPerValue = 120;

    /// <summary>Tracing fewer trials than this is not worth a trial run.</summary>
    private const int FewTrials = 64, SampledTrials = 4;

    public static double Of(IReadOnlyList<PlannedUnit> units, IPluginRunner runner) =>
        units.Where(unit => !unit.IsLive).GroupBy(unit => unit.Variant.Name).Sum(variant =>
        {
            var sample = new Lazy<UnitResult?>(() => Sample(variant.First().Spec, runner));
            double RowsPerTrial(string table, TableGrowth growth) => growth is { IsTraced: true, Trials: > FewTrials }
                ? Math.Max(1, (double)(sample.Value?.Tables.GetValueOrDefault(table)?.RowCount ?? 0) / SampledTrials)
                : 1;
            return variant.Sum(unit => unit.DryRun.Growth.Sum(table => table.Value.Trials * RowsPerTrial(table.Key, table.Value)
                * (BytesPerRow + BytesPerValue * (unit.DryRun.Tables[table.Key].Columns.Count + unit.Variant.Swept.Count))));
        });

    /// <exception cref="InputException">The plans need more than this process may have.</exception>
    public static void RefuseTooMuch(IReadOnlyList<Plan> plans)
    {
        var (needed, available) = (plans.Sum(plan => plan.Bytes), GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);
        if (needed > available)
        {
            var largest = plans.MaxBy(plan => plan.Bytes)!.Units.MaxBy(unit => unit.Spec.Experiment.Trials)!.Spec.Experiment;
            static string Megabytes(double bytes) => Wording.Quantity(Math.Round(bytes / Limits.Megabyte), "MB");
            throw largest.At("trials").Error(
                $"the tables of these trials would take about {Megabytes(needed)} of memory, and there are "
                + $"{Megabytes(available)}. Run fewer trials, keep fewer measures, or trace fewer trials or steps.");
        }
    }

    /// <summary>What is going to fail is reported by the run itself.</summary>
    private static UnitResult? Sample(UnitSpec unit, IPluginRunner runner)
    {
        try
        {
            return runner.Run(unit.Briefly(SampledTrials), new(CancellationToken.None));
        }
        catch (Exception error) when (error is InputException or PluginException { IsHang: false })
        {
            return null;
        }
    }
}
