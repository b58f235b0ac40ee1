using CsCheck;

namespace PiHarness.Plugins.Tests.Neurons;

public sealed class LinkTests
{
    private const double Dt = 0.01;
    private const int Steps = 200;

    private static readonly Gen<(double Tau, double Weight, double Input)> Cases =
        Gen.Select(Gen.Double[1, 20], Gen.Double[-5, 5], Gen.Double[-3, 3]);

    [Fact]
    public void A_modulated_link_relaxes_to_its_resting_weight_plus_its_input() => ForAll(Cases, given => AssertClose(
        Risen(given.Tau).Select(share => given.Weight + share * given.Input),
        SharedHost.Link("modctrnn", ("weight", given.Weight), ("alpha", given.Tau))
            .Drive(Dt, Enumerable.Repeat(given.Input, Steps))));

    [Fact]
    public void A_hebbian_link_grows_until_forgetting_balances_learning() => ForAll(Cases, given => AssertClose(
        Risen(given.Tau).Select(share => given.Weight + share * given.Tau * 0.3 * given.Input * 0.7),
        SharedHost.Link("hebbian", ("weight", given.Weight), ("forgetting", given.Tau), ("rate", 0.3))
            .Drive(Dt, Enumerable.Repeat((given.Input, 0.7), Steps))));

    [Fact]
    public void A_hebbian_link_forgets_while_either_end_is_silent() => AssertClose(
        [2, 3, 2.5, 2.25], SharedHost.Link("hebbian", ("weight", 2), ("forgetting", 2), ("rate", 1))
            .Drive(1, [(1, 1), (1, 0), (0, 1)]));

    [Fact]
    public void In_a_network_a_hebbian_link_settles_by_the_cells_at_its_ends()
    {
        var run = Trace(
            Turntable + """
                neuron: { use: hebbian, over: sigmoid }
                network:
                  cells: { pre: {}, post: { bias: 1 } }
                  links: { learner: { from: pre, to: post, rate: 0.4, forgetting: 2 } }
                  motors: {}
                """,
            "post, learner");

        Assert.Equal(2 * 0.4 * 0.5 * run.Numbers("post")[^1], run.Numbers("learner")[^1], 1e-12);
    }

    private static IEnumerable<double> Risen(double tau) =>
        Enumerable.Range(0, Steps + 1).Select(n => 1 - Math.Pow(1 - Dt / tau, n));
}
