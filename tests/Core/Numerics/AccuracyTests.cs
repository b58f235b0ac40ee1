using Xunit.Abstractions;

namespace PiHarness.Core.Tests.Numerics;

public sealed class AccuracyTests(ITestOutputHelper output)
{
    private const int Samples = 10_000;

    private readonly Random random = new(1);

    [Fact]
    public void The_yardstick_agrees_with_the_library_and_sees_three_ulp()
    {
        static double Spoilt(double x) => Math.BitIncrement(Math.BitIncrement(Math.BitIncrement(x)));
        (Func<double, double> Ulps, double Library)[] cases =
        [
            (result => Exact.UlpsOfExp(-30.3, result), Math.Exp(-30.3)),
            (result => Exact.UlpsOfLog(30.3, result), Math.Log(30.3)),
            (result => Exact.UlpsOfSin(30.3, result), Math.Sin(30.3)),
            (result => Exact.UlpsOfCos(30.3, result), Math.Cos(30.3)),
            (result => Exact.UlpsOfAtan2(3, -7, result), Math.Atan2(3, -7)),
        ];

        Assert.All(cases, known => Assert.InRange(known.Ulps(known.Library), 0, 1));
        Assert.All(cases, known => Assert.InRange(known.Ulps(Spoilt(known.Library)), 2, 4));
    }

    [Theory]
    [InlineData(-1e-6, 1e-6)]
    [InlineData(-2, 2)]
    [InlineData(-745, 709.78)]
    [InlineData(-745, -705)]
    public void Exp_is_within_2_ulp(double low, double high) =>
        AssertAtMost(2, () => Between(low, high), x => Exact.UlpsOfExp(x, Maths.Exp(x)));

    [Theory]
    [InlineData(-1e-6, 1e-6)]
    [InlineData(-1, 1)]
    [InlineData(-744, 709)]
    public void Log_is_within_2_ulp(double lowPower, double highPower) =>
        AssertAtMost(2, () => Math.Exp(Between(lowPower, highPower)), x => Exact.UlpsOfLog(x, Maths.Log(x)));

    [Theory]
    [InlineData(1e-6)]
    [InlineData(7)]
    [InlineData(1e4)]
    [InlineData(1e9)]
    public void Sin_and_cos_are_within_2_ulp(double reach) => AssertAtMost(2, () => Between(-reach, reach), UlpsOfSinAndCos);

    [Fact]
    public void Sin_and_cos_are_within_2_ulp_beside_their_zeros_and_where_the_quadrant_changes() =>
        AssertAtMost(2, () => random.Next(1, 1 << random.Next(2, 30)) * (Math.PI / 4), UlpsOfSinAndCos);

    [Theory]
    [InlineData(0)]
    [InlineData(40)]
    public void Atan2_is_within_2_ulp(int twos)
    {
        double Coordinate() => Math.ScaleB(Between(-1, 1), random.Next(-twos, twos + 1));

        AssertAtMost(2, () => (Y: Coordinate(), X: Coordinate()), at => Exact.UlpsOfAtan2(at.Y, at.X, Maths.Atan2(at.Y, at.X)));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(50)]
    public void Sigmoid_is_within_its_absolute_bound(double reach) =>
        AssertAtMost(4e-16, () => Between(-reach, reach), x => Exact.ErrorOfSigmoid(x, Maths.Sigmoid(x)[0]));

    /// <summary>The library's own error is a few times 1e-16, which does not count here.</summary>
    [Fact]
    public void Sigmoid_is_within_its_relative_bound() =>
        AssertAtMost(1e-13, () => Between(-690, 690), x => Math.Abs(Maths.Sigmoid(x)[0] * (1 + Math.Exp(-x)) - 1));

    [Theory]
    [InlineData(2)]
    [InlineData(25)]
    public void Tanh_is_within_its_bound(double reach) =>
        AssertAtMost(1e-15, () => Between(-reach, reach), x => Exact.ErrorOfTanh(x, Maths.Tanh(x)[0]));

    [Fact]
    public void Wrap_keeps_the_direction_and_lands_within_half_a_turn() =>
        AssertAtMost(1e-12, () => Between(-1000, 1000), x => Math.Abs(Maths.Wrap(x) - Math.Atan2(Math.Sin(x), Math.Cos(x))));

    private static double UlpsOfSinAndCos(double x) =>
        Math.Max(Exact.UlpsOfSin(x, Maths.Sin(x)), Exact.UlpsOfCos(x, Maths.Cos(x)));

    private double Between(double low, double high) => low + (high - low) * random.NextDouble();

    private void AssertAtMost<T>(double bound, Func<T> draw, Func<T, double> errorAt)
    {
        var worst = Enumerable.Range(0, Samples).Select(_ => draw()).Select(at => (At: at, Error: errorAt(at)))
            .MaxBy(sample => double.IsNaN(sample.Error) ? double.PositiveInfinity : sample.Error);

        output.WriteLine($"worst: {worst}");
        Assert.True(worst.Error <= bound, $"The error at {worst.At} is {worst.Error}.");
    }

    [Fact]
    public void Pow_agrees_with_the_library_and_keeps_its_special_cases()
    {
        for (var sample = 0; sample < Samples; sample++)
        {
            var (x, y) = (20 * random.NextDouble(), 10 * random.NextDouble() - 5);
            Assert.Equal(1, Maths.Pow(x, y) / Math.Pow(x, y), 1e-13);
        }

        (double X, double Y)[] special = [(0, 0), (0, 2), (0, -1), (-2, 3), (-2, 2), (-2, 0.5), (1, double.NaN)];
        Assert.All(special, each => Assert.Equal(Math.Pow(each.X, each.Y), Maths.Pow(each.X, each.Y), 1e-13));
        Assert.Equal([-8, 1, 0.25], new[] { 3, 0, -2 }.Select(power => Maths.Pow((Lanes)(-2.0), power)[0]));
    }
}
