namespace PiHarness.Core.Tests.Statistics;

/// <summary>Which rows go together, and how many independent draws they are.</summary>
public sealed class SamplingTests
{
    private const string Journeys = """
        model: mittelstaedt
        trials: 12
        task: { use: journey, length: 4, stop: nest, nestRadius: 0.2, headingNoise: 25 }
        analyses.trials: { use: trials, measures: [returned, headingError] }

        """;

    private const string Sweep = Journeys + "sweep: { model.tau: [1e5, 1e6], task.spacing: [0.4, 0.5] }\n";

    private const string Ants = Turntable + """
        tables.ants:
          source: made up
          columns: [ant, load, error (°), home]
          rows: [[1, no, 3.5, 1], [2, no, 40, 1], [3, no, 21, 1], [3, yes, 23, 0], [1, yes, 5.5, 1], [2, yes, 42, 0],
            [4, odd, 0, 0]]

        """;

    [Fact]
    public void Points_of_a_sweep_on_the_same_trials_count_those_trials_once()
    {
        const string Rate = "metrics.m: { table: trials, column: returned, statistic: rate }\n";
        static double Width(Metric metric) => metric.Estimate.High - metric.Estimate.Low;

        var (one, same) = (Only(Journeys + Rate), Only(Journeys + Rate + "sweep: { model.tau: [999997, 999998, 999999, 1e6] }"));

        Assert.Equal("12 trials", same.Sample);
        Assert.Equal(Width(one), Width(same), 0.02);
    }

    [Fact]
    public void Trials_that_take_a_few_routes_in_turn_count_as_those_routes() => Assert.Equal(
        "3 routes", Only(
            Journeys.Replace("length: 4", "legs: [[1], [2], [1, 90, 1]]")
                + "metrics.m: { table: trials, column: headingError }").Sample);

    [Fact]
    public void A_heat_map_shows_the_mean_of_each_cell()
    {
        var result = SharedHost.Run(Sweep + """
            metrics.m: { table: trials, column: returned, where: { model.tau: 1e5, task.spacing: 0.4 } }
            figures.f: { type: heatmap, title: F, table: trials, x: model.tau, y: task.spacing, value: returned }
            """);

        Assert.InRange(result.Metrics[0].Estimate.Value, 0.05, 0.95);
        Assert.Contains(
            $"{result.Metrics[0].Estimate.Value}", System.Text.Json.JsonSerializer.Serialize<object>(result.Figures[0]));
    }

    [Fact]
    public void The_paths_of_different_trials_and_points_of_a_sweep_are_never_joined()
    {
        var result = SharedHost.Run(Sweep + """
            analyses.paths: { use: trace, signals: [x, y], trials: 3 }
            figures.f: { type: map, title: F, table: paths }
            """);

        Assert.Equal(4 * 3, Assert.IsType<XyFigure>(result.Figures[0]).Series.Count);
    }

    [Fact]
    public void Intervals_stand_in_the_order_of_the_rows_that_are_shown()
    {
        var result = SharedHost.Run(Ants + """
            figures.f: { type: intervals, title: F, table: ants, y: error, by: ant, where: { load: yes } }
            """);

        Assert.Equal("312", string.Concat(Assert.IsType<IntervalFigure>(result.Figures[0]).Rows.Select(row => row.Label[^1])));
    }

    [Fact]
    public void Errors_either_side_of_half_a_turn_have_their_mean_there() => Assert.Equal(
        179, Typed("a (°)", "175, -177, 171, -173", "").Value, 1e-9);

    [Theory]
    [InlineData("", 60)]
    [InlineData(", circular: true", 0)]
    public void Sizes_of_angles_are_plain_numbers(string keys, double mean) =>
        Assert.Equal(mean, Typed("a (°)", "0, 0, 180", keys).Value, 1e-9);

    [Fact]
    public void Typed_rows_pair_by_the_column_that_names_them_whatever_their_order() => Assert.Equal(
        2, Only(Ants + "metrics.m: { table: ants, column: error, where: { load: yes }, minus: { load: no }, statistic: max }")
            .Estimate.Value);

    [Fact]
    public void A_lone_row_is_a_group_of_one_in_Fishers_test() => Assert.Equal(
        0.25, Only(
            Ants
                + "metrics.m: { table: ants, column: home, statistic: fisher, where: { load: no }, minus: { load: odd } }")
            .Estimate.Value, 1e-6);

    [Fact]
    public void A_rate_of_real_numbers_is_refused() =>
        Assert.Contains("flags of 0 or 1", Refusal(Ants + "metrics.m: { table: ants, column: error, statistic: rate }").Message);

    [Theory]
    [InlineData("", Verdict.Inconclusive)]
    [InlineData(", missing: left-out", Verdict.Reproduced)]
    [InlineData(", missing: 1e6", Verdict.NotReproduced)]
    public void Rows_without_a_value_are_counted_and_a_claim_must_say_what_they_mean(string keys, Verdict verdict)
    {
        var result = SharedHost.Run($$"""
            extends: vickerstaff-2005/_agent
            trials: 60
            task.outboundLimit: 1.1
            analyses.trials: { use: trials, measures: miss }
            metrics.m: { table: trials, column: miss{{keys}} }
            claims.c: { says: So, measure: m, max: 100 }
            """);

        Assert.InRange(result.Metrics[0].Missing, 5, 55);
        Assert.Equal(verdict, result.Claims[0].Verdict);
    }

    [Theory]
    [InlineData("measure: { table: trials, column: returned, where: { variant: a } }, min: 0.99")]
    [InlineData(
        "measure: { table: trials, column: returned, where: { variant: a }, minus: { variant: b } }, test: no-difference")]
    public void Three_trials_that_agree_decide_nothing(string claim)
    {
        var result = SharedHost.Run(Journeys + $$"""
            variants: { a: { trials: 3, task.headingNoise: 0.1 }, b: { trials: 3, task.headingNoise: 0.2 } }
            metrics.m: { table: trials, column: returned, statistic: min }
            claims.c: { says: So, {{claim}} }
            """);

        Assert.Equal((1, Verdict.Inconclusive), (result.Metrics[0].Estimate.Value, result.Claims[0].Verdict));
    }

    private static Metric Only(string scenario) => SharedHost.Run(scenario).Metrics.Single();

    private static Estimate Typed(string column, string values, string keys) => Only(
        Turntable
            + $"tables.d: {{ source: made up, columns: {column}, rows: [{values}] }}\nmetrics.m: "
            + $"{{ table: d, column: a{keys} }}").Estimate;
}
