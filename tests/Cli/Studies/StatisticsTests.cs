using PiHarness.Host.Assessment;
using PiHarness.Studies.Comparing;
using PiHarness.Studies.Fitting;

namespace PiHarness.Cli.Tests.Studies;

/// <summary>By simulation. With 2,000 repeats, a rate of 5% is known to within one point.</summary>
public sealed class StatisticsTests
{
    private const int Repeats = 2000;

    private readonly Random random = new(2005);

    [Theory]
    [InlineData(5)]
    [InlineData(200)]
    public void Intervals_on_measures_cover_at_their_stated_rate(int count) =>
        Assert.InRange(Share(() => Covers(Measures(count, 0.3, comparisons: 1), 0.3)), 0.937, 0.963);

    [Theory]
    [InlineData(1000, 0.8, 0.7, 0.965)]
    [InlineData(100, 0.5, 0.5, 0.97)]
    [InlineData(40, 0.99, 0.9, 1)]
    public void Intervals_on_rates_cover_at_least_at_that_rate(int count, double before, double after, double atMost)
    {
        Contrast Draw() => Judge(Flags(count, before), Flags(count, after), SamplingUnit.Trial, "%");

        Assert.InRange(Share(() => Covers(Draw(), after - before)), 0.937, atMost);
    }

    [Theory]
    [InlineData(5, 0.2, 0)]
    [InlineData(8, 0.5, 0.5)]
    [InlineData(8, 0.1, 0.9)]
    public void Intervals_cover_where_a_few_replicates_either_solve_the_task_or_fail(int count, double before, double after)
    {
        double[] Runs(double solved) => [.. Flags(count, solved).Select(flag => (0.9 * flag) + (0.05 * random.NextDouble()))];
        Contrast Draw() => Judge(Runs(before), Runs(after), SamplingUnit.Replicate, "%");

        Assert.InRange(Share(() => Covers(Draw(), 0.9 * (after - before))), 0.937, 1);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(8)]
    public void Variants_that_differ_only_in_their_seeds_are_called_different_one_time_in_twenty_at_most(int variants)
    {
        bool RaisesAnAlarm(double[] golden) => Enumerable.Range(0, variants)
            .Select(_ => Judge(golden, Flags(200, 0.8), SamplingUnit.Trial, "%", variants))
            .Any(contrast => contrast.Conclusion is Conclusion.Better or Conclusion.Worse);

        Assert.InRange(Share(() => RaisesAnAlarm(Flags(200, 0.8))), 0.02, 0.06);
    }

    [Fact]
    public void Pairing_removes_what_the_trials_share()
    {
        double[] shared = [.. Enumerable.Range(0, 50).Select(_ => 100 * Gaussian())];

        var contrast = Judge(shared, [.. shared.Select(value => value + 20 + Gaussian())], SamplingUnit.Trial, "m");

        Assert.InRange(contrast.Difference.High - contrast.Difference.Low, 0.3, 0.8);
        Assert.Equal(Conclusion.Better, contrast.Conclusion);
    }

    [Theory]
    [InlineData(10, 0.5)]
    [InlineData(2, 0.5)]
    [InlineData(10, 0)]
    public void The_seeds_that_an_undecided_comparison_asks_for_decide_it_about_four_times_in_five(int count, double shift)
    {
        // From a baseline of 5, the margin is ¼.
        Contrast Against5(int seeds, Func<int, double> noise) => Judge(
            [.. Enumerable.Repeat(5.0, seeds)],
            [.. Enumerable.Range(0, seeds).Select(seed => 5 + shift + noise(seed))],
            SamplingUnit.Replicate,
            "m");

        // This noise has a mean of exactly 0 and a deviation of exactly 1.
        var undecided = Against5(count, seed => Math.Sqrt((count - 1.0) / count) * (seed % 2 == 0 ? 1 : -1));
        var total = count + undecided.MoreSeeds!.Value;

        Assert.Equal(Conclusion.Undecided, undecided.Conclusion);
        Assert.InRange(Share(() => Against5(total, _ => Gaussian()).Conclusion != Conclusion.Undecided), 0.77, 0.85);
    }

    [Fact]
    public void One_pair_says_nothing_of_how_many_are_needed() =>
        Assert.Null(Judge([1.5], [2.5], SamplingUnit.Replicate, "m").MoreSeeds);

    [Theory]
    [InlineData(5, 5)]
    [InlineData(5, 30)]
    [InlineData(80, 5)]
    [InlineData(80, 60)]
    public void A_fits_interval_covers_at_its_stated_rate_however_widely_the_animals_scatter(int animals, double degrees)
    {
        FreeParameter[] free = [new("bias", "°", -180, 180)];
        bool CoversTheBias()
        {
            List<Observation> data =
                [.. Enumerable.Range(0, animals).Select(_ => new Observation(0, 20 + (degrees * Gaussian())))];
            var solver = new Solver(free, values => values);
            return new Uncertainty(free, solver.Solve([0], data), solver, data).Intervals[0] is { Low: <= 20, High: >= 20 };
        }

        Assert.InRange(Share(CoversTheBias), 0.93, 0.975);
    }

    /// <summary>An effect that fades as the length grows, so that a symmetric interval would miss on one side.</summary>
    [Theory]
    [InlineData(5, 20)]
    [InlineData(5, 200)]
    [InlineData(30, 200)]
    public void A_profile_interval_covers_a_length_that_acts_through_its_inverse(int routes, double length)
    {
        FreeParameter[] free = [new("length", "m", 0.001, double.PositiveInfinity)];
        double[] Errors(double[] values) =>
            [.. Enumerable.Range(1, routes).Select(route => 60 * double.Tanh(2.0 * route / routes / values[0]))];
        bool CoversTheLength()
        {
            List<Observation> data = [.. Errors([length]).Select((error, route) => new Observation(route, error + Gaussian()))];
            var solver = new Solver(free, Errors);
            var (_, low, high) = new Uncertainty(free, solver.Solve([1], data), solver, data).Intervals[0];
            return low <= length && length <= high;
        }

        Assert.InRange(Share(CoversTheLength), 0.93, 0.985);
    }

    [Fact]
    public void A_fitted_constant_is_the_circular_mean()
    {
        double[] errors = [-10, 15, 30, 100, 170];
        var solver = new Solver([new("bias", "°", -180, 180)], values => values);

        var best = solver.Solve([0], [.. errors.Select(error => new Observation(0, error))]);

        Assert.Equal(Angles.Summary(errors).Mean, best[0], 0.05);
    }

    [Theory]
    [InlineData(5, Conclusion.Undecided)]
    [InlineData(2000, Conclusion.Equivalent)]
    public void Equal_flags_show_equivalence_only_if_they_are_many(int count, Conclusion expected) =>
        Assert.Equal(expected, Judge(Flags(count, 1), Flags(count, 1), SamplingUnit.Trial, "%").Conclusion);

    [Fact]
    public void The_chance_of_improvement_counts_every_pair_and_half_of_the_ties() =>
        Assert.Equal(4.5 / 6, Ranks.ChanceAbove([2, 3, 5], [1, 3]), 1e-12);

    [Theory]
    [InlineData(new[] { 7.0 }, 7)]
    [InlineData(new[] { 1000.0, 2, 4, -50 }, 3)]
    [InlineData(new[] { 0.0, 1, 2, 7, 90 }, 10.0 / 3)]
    public void The_interquartile_mean_ignores_the_outer_quarters(double[] values, double expected) =>
        Assert.Equal(expected, Ranks.InterquartileMean(values), 1e-12);

    [Fact]
    public void Angles_either_side_of_the_cut_have_their_mean_on_it()
    {
        var (mean, deviation) = Angles.Summary([170, -170]);

        Assert.Equal(180, Math.Abs(mean), 1e-9);
        Assert.Equal(10.03, deviation, 0.01);
        Assert.Equal(-20, Angles.Between(170, -170), 1e-9);
    }

    private static double Share(Func<bool> happens) => Enumerable.Range(0, Repeats).Count(_ => happens()) / (double)Repeats;

    private static bool Covers(Contrast contrast, double truth) =>
        contrast.Difference.Low <= truth && truth <= contrast.Difference.High;

    private static Contrast Judge(double[] before, double[] after, SamplingUnit by, string unit, int comparisons = 1)
    {
        var metric = new Metric("m", Estimate.None, unit)
        {
            Better = Direction.Higher,
            SampledBy = by,
            Kind = unit == "%" ? ValueKind.Share : ValueKind.Plain,
        };
        Observed Of(double[] samples) => new([metric with { Samples = samples }]);
        return Contrast.Of(Of(before), Of(after), new(), comparisons);
    }

    private Contrast Measures(int count, double shift, int comparisons)
    {
        double[] shared = [.. Enumerable.Range(0, count).Select(_ => 3 * Gaussian())];
        return Judge(shared, [.. shared.Select(value => value + shift + Gaussian())], SamplingUnit.Trial, "m", comparisons);
    }

    private double[] Flags(int count, double rate) =>
        [.. Enumerable.Range(0, count).Select(_ => random.NextDouble() < rate ? 1.0 : 0)];

    private double Gaussian() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * double.CosPi(2 * random.NextDouble());
}
