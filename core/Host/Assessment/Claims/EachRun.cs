using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <summary>
/// An interval on the best champion covers its trials, and not evolution. How much the runs differ is shown beside it.
/// </summary>
internal static class EachRun
{
    /// <returns>Empty unless the statistic is of the best of several runs, and of no other variant.</returns>
    public static List<double> Of(StatisticSpec statistic, ScenarioTables tables)
    {
        if (statistic.Where?[RowKeys.Best] is null || statistic.Minus is not null || statistic.Beyond?["where"] is not null)
        {
            return [];
        }

        var (table, ofAll) = (tables[statistic.Table], statistic.Where.Without(RowKeys.Best));
        var replicates = RowFilter.Rows(table, ofAll).Select(row => table.Numbers(RowKeys.Replicate)[row]).Distinct().ToList();
        double ValueOf(double replicate)
        {
            var where =
                Setting.Keys("where", [.. ofAll.Without(RowKeys.Replicate).Fields, Setting.Of(RowKeys.Replicate, replicate)]);
            var keys = Setting.All([.. statistic.Written.Without("where").Fields, where]);
            var ofOne = new Statistic(Binder.Plain.Read<StatisticSpec>(keys, "statistic"), tables);
            return ofOne.On(ofOne.Rows.Known).Value;
        }

        return replicates.Count > 1 ? replicates.ConvertAll(ValueOf) : [];
    }

    public static string InWords(ClaimResult claim) => claim.Runs.Count == 0
        ? ""
        : $"This is the best run's champion. One by one, {Wording.Count(claim.Runs.Count, "run")} gave "
            + $"{string.Join(", ", claim.Runs.Select(value => Wording.Quantity(value, claim.Unit)))}.";
}
