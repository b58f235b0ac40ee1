using CsCheck;
using static System.Math;

namespace PiHarness.Plugins.Tests.Neurons;

/// <summary>
/// Under a constant input, Euler's method closes a share dt/τ of the gap in each step, which has a closed form.
/// </summary>
public sealed class CellTests
{
    private const double Dt = 0.01;
    private const int Steps = 200;

    private static readonly Gen<(double Tau, double Bias, double Input)> Cases =
        Gen.Select(Gen.Double[0.05, 20], Gen.Double[-2, 2], Gen.Double[-3, 3]);

    [Fact]
    public void A_sigmoid_cell_has_no_memory_and_subtracts_its_bias() => AssertClose(
        [Logistic(-4.372), Logistic(0.667 * 5 - 4.372), Logistic(-0.667 - 4.372), Logistic(0.667 * 5 - 4.372)],
        SharedHost.Cell("sigmoid", ("slope", 0.667), ("bias", 4.372)).Drive(1, [5, -1, 5]));

    [Fact]
    public void A_sigmoid_cell_saturates_without_overflow() =>
        AssertClose([0.5, 1, 0], SharedHost.Cell("sigmoid").Drive(1, [1e300, -1e300]));

    [Fact]
    public void A_sum_cell_passes_its_input_on() => Assert.Equal([0, 3, -7], SharedHost.Cell("sum").Drive(1, [3, -7]));

    [Fact]
    public void A_memory_cell_charges_towards_tau_times_its_input() => ForAll(Cases, given => AssertClose(
        Relaxing(0, given.Tau * given.Input, given.Tau).Select(c => Logistic(c + given.Bias)),
        Drive("memory", given.Input, ("tau", given.Tau), ("bias", given.Bias))));

    [Fact]
    public void The_printed_memory_cell_charges_towards_its_input_and_subtracts_its_bias() => ForAll(Cases, given => AssertClose(
        Relaxing(0, given.Input, given.Tau).Select(c => Logistic(c - given.Bias)),
        Drive("memory-as-printed", given.Input, ("tau", given.Tau), ("bias", given.Bias))));

    [Theory]
    [InlineData("ctrnn")]
    [InlineData("modctrnn")]
    public void A_ctrnn_cell_relaxes_from_its_first_potential_to_its_input(string neuron) => ForAll(Cases, given => AssertClose(
        Relaxing(-1.5, given.Input, given.Tau).Select(v => Logistic(v + given.Bias)),
        Drive(neuron, given.Input, ("tau", given.Tau), ("bias", given.Bias), ("v0", -1.5))));

    [Fact]
    public void A_gain_scales_the_potential_and_the_bias_alike() => ForAll(Cases, given => AssertClose(
        Relaxing(0.5, given.Input, given.Tau).Select(v => Logistic(2.5 * (v + given.Bias))),
        Drive("ctrnn-with-gain", given.Input, ("tau", given.Tau), ("bias", given.Bias), ("v0", 0.5), ("gain", 2.5))));

    [Fact]
    public void A_spiking_cell_fires_with_the_period_that_its_drive_gives() => ForAll(Gen.Double[1.6, 6], drive =>
    {
        var period = (int)Ceiling(Log(1 - 1.5 / drive) / Log(1 - Dt / 0.2));
        double Decayed(int step) => Enumerable.Range(1, step / period).Sum(spike => Pow(1 - Dt / 0.5, step - spike * period));

        AssertClose(
            Enumerable.Range(0, Steps + 1).Select(Decayed),
            Drive("integrate-and-fire", drive - 1, ("tau", 0.2), ("bias", 1), ("threshold", 1.5), ("decay", 0.5)));
    });

    [Fact]
    public void A_spiking_cell_is_silent_below_its_threshold() =>
        Assert.Equal([0], Drive("integrate-and-fire", 0.99, ("tau", 0.05)).Distinct());

    [Fact]
    public void An_adapting_cell_overshoots_and_settles_as_the_sum_of_its_two_modes()
    {
        // With τ = 0.1, a recovery of 1 and a strength of 0.8, the rates solve λ² + 11 λ + 18 = 0.
        const double Input = 1.8, Settled = Input / (1 + 0.8), Slow = -2, Fast = -9;
        const double SlowShare = (Input / 0.1 + Fast * Settled) / (Slow - Fast), FastShare = -Settled - SlowShare;

        AssertClose(
            Enumerable.Range(0, Steps + 1)
                .Select(n => Logistic(Settled + SlowShare * Pow(1 + Dt * Slow, n) + FastShare * Pow(1 + Dt * Fast, n) - 1)),
            Drive("adapting", Input, ("tau", 0.1), ("recovery", 1), ("strength", 0.8), ("bias", -1)));
    }

    private static double Logistic(double x) => 1 / (1 + Exp(-x));

    private static IEnumerable<double> Relaxing(double from, double to, double tau) =>
        Enumerable.Range(0, Steps + 1).Select(n => to + (from - to) * Pow(1 - Dt / tau, n));

    private static double[] Drive(string neuron, double input, params (string, double)[] values) =>
        SharedHost.Cell(neuron, values).Drive(Dt, Enumerable.Repeat(input, Steps));
}
