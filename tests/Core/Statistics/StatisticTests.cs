namespace PiHarness.Core.Tests.Statistics;

public sealed class StatisticTests
{
    private const string Data = Turntable + """
        tables:
          data:
            source: made up
            columns: [side, x, y (m), flag]
            rows: [[a, 1, 2, 1], [a, 2, 4, 0], [a, 3, 9, 1], [b, 1, 1, 0], [b, 2, 6, 1], [b, 3, 2, 1]]

        """;

    [Theory]
    [InlineData("column: y", 4)]
    [InlineData("column: y, statistic: median", 3)]
    [InlineData("column: y, statistic: min", 1)]
    [InlineData("column: y, statistic: max", 9)]
    [InlineData("column: y, statistic: range", 8)]
    [InlineData("column: x, statistic: deviation, where: { side: a }", 1)]
    [InlineData("column: flag, statistic: root-mean-square, where: { x: 1 }", 0.7071067811865476)]
    [InlineData("column: flag, statistic: rate", 4.0 / 6)]
    [InlineData("column: y, statistic: slope, against: x", 2)]
    [InlineData("column: y, statistic: max, per: side", 7.5)]
    [InlineData("column: y, where: { x: 2..3 }", 5.25)]
    [InlineData("column: y, where: { x: [1, 3], side: b }", 1.5)]
    [InlineData("column: y, where: { x: 7 }", double.NaN)]
    [InlineData("column: y, minusColumn: x", 2)]
    [InlineData("column: y, where: { side: a }, minus: { side: b }", 2)]
    [InlineData("column: y, where: { side: a }, minus: { side: b }, absolute: true", 10.0 / 3)]
    [InlineData("column: y, where: { side: a }, minus: { side: b }, relative: true", 2.0 / 3)]
    [InlineData("column: y, where: { side: a }, minus: { side: b }, beyond: { column: flag }", 2)]
    [InlineData("column: flag, statistic: rate, where: { side: a }, minus: { side: b }", 0)]
    [InlineData("column: flag, statistic: rate, where: { side: a }, beyond: { where: { side: b } }", 0)]
    public void A_statistic_has_its_known_value(string statistic, double expected) =>
        Assert.Equal(expected, Metric(statistic).Estimate.Value, 1e-12);

    [Theory]
    [InlineData("column: y", "m")]
    [InlineData("column: flag, statistic: rate", "%")]
    [InlineData("column: y, unit: km", "km")]
    public void A_statistic_has_its_unit(string statistic, string unit) => Assert.Equal(unit, Metric(statistic).Unit);

    [Fact]
    public void A_fitted_value_brings_its_own_error() => Assert.Equal(
        5 + 2 * 2.2281,
        SharedHost.Run(Turntable + """
            tables: { fit: { source: made up, columns: [value, standardError, degreesOfFreedom], rows: [[5, 2, 10]] } }
            metrics: { m: { table: fit, column: value, statistic: fitted } }
            """).Metrics[0].Estimate.High,
        1e-9);

    [Fact]
    public void Rows_that_cannot_be_paired_are_refused() => Assert.Contains(
        "cannot be paired", Refusal(Data + "metrics: { m: { table: data, column: y, minus: { side: b } } }").Message);

    private static Metric Metric(string statistic) =>
        SharedHost.Run(Data + $"metrics: {{ m: {{ table: data, {statistic} }} }}").Metrics[0];
}
