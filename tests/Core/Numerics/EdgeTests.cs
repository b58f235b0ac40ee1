namespace PiHarness.Core.Tests.Numerics;

public sealed class EdgeTests
{
    private const double Infinity = double.PositiveInfinity, NaN = double.NaN;

    [Theory]
    [InlineData(0, 1)]
    [InlineData(709.79, Infinity)]
    [InlineData(1e300, Infinity)]
    [InlineData(Infinity, Infinity)]
    [InlineData(-745.1, double.Epsilon)]
    [InlineData(-745.14, 0)]
    [InlineData(-Infinity, 0)]
    [InlineData(NaN, NaN)]
    public void Exp_overflows_and_underflows_as_documented(double x, double expected) => AssertSame(expected, Maths.Exp(x));

    [Theory]
    [InlineData(1, 0)]
    [InlineData(0, -Infinity)]
    [InlineData(Infinity, Infinity)]
    [InlineData(-double.Epsilon, NaN)]
    [InlineData(-Infinity, NaN)]
    [InlineData(NaN, NaN)]
    public void Log_is_defined_at_its_edges(double x, double expected) => AssertSame(expected, Maths.Log(x));

    [Fact]
    public void A_negative_zero_counts_as_zero() =>
        Assert.Equal([1, -Infinity, 0, 1], new[] { Maths.Exp(-0.0), Maths.Log(-0.0), Maths.Sin(-0.0), Maths.Cos(-0.0) });

    [Theory]
    [InlineData(1.000001e9)]
    [InlineData(-1e300)]
    [InlineData(Infinity)]
    [InlineData(NaN)]
    public void An_angle_without_meaning_has_no_sine_or_cosine(double x) =>
        Assert.Equal([NaN, NaN], new[] { Maths.Sin(x), Maths.Cos(x) });

    [Fact]
    public void Atan2_treats_zeros_infinities_and_NaN_as_the_standard_says()
    {
        double[] sizes = [0, double.Epsilon, 1, double.MaxValue, Infinity, NaN];
        double[] edges = [.. sizes, .. sizes.Select(size => -size)];

        Assert.All(
            from y in edges from x in edges select (y, x), at => AssertSame(Math.Atan2(at.y, at.x), Maths.Atan2(at.y, at.x)));
    }

    [Fact]
    public void Sigmoid_and_tanh_saturate_and_keep_NaN()
    {
        var x = Lanes.From([Infinity, 1e300, 0, NaN, -Infinity, -690, 0, 0]);
        var (sigmoid, tanh) = (Maths.Sigmoid(x), Maths.Tanh(x));

        Assert.Equal([1, 1, 0.5, NaN, sigmoid[5]], Enumerable.Range(0, 5).Select(lane => sigmoid[lane]));
        Assert.Equal([1, 1, 0, NaN, -1], Enumerable.Range(0, 5).Select(lane => tanh[lane]));
    }

    [Fact]
    public void Min_and_max_give_their_first_argument_where_there_is_no_order()
    {
        foreach (var (a, b) in new[] { (NaN, 1), (1, NaN), (0.0, -0.0), (-0.0, 0.0) })
        {
            AssertSame(a, Maths.Min(a, b)[0]);
            AssertSame(a, Maths.Max(a, b)[0]);
        }
    }

    [Fact]
    public void Each_lane_gets_what_it_would_get_alone()
    {
        double[] values = [0.3, NaN, -700, Infinity, 1e-310, 5, -0.0, 2e9];
        Func<Lanes, Lanes>[] functions = [Maths.Exp, Maths.Log, Maths.Sin, Maths.Cos, Maths.Sigmoid, x => Maths.Atan2(x, -2)];

        Assert.All(functions, function =>
            Assert.All(values, (value, lane) => AssertSame(function(value)[0], function(Lanes.From(values))[lane])));
    }

    [Fact]
    public void A_comparison_is_false_for_NaN() =>
        Assert.Equal("1 0 0 1 0 0 0 1", Maths.Where(Lanes.From([1, 0, NaN, 2, -1, 0, 0, 3]) > 0, 1, 0).ToString());

    private static void AssertSame(double expected, double actual) =>
        Assert.Equal(
            (expected, double.IsNegative(expected) && expected == 0), (actual, double.IsNegative(actual) && actual == 0));
}
