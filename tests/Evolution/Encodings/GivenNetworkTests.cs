namespace PiHarness.Evolution.Tests.Encodings;

public sealed class GivenNetworkTests
{
    [Fact]
    public void A_new_genome_is_the_given_network() =>
        Assert.Equal([2, -2, 3], Weights(Breeding.StageOf(Breeding.Wild["given-network"]).Networks().First()));

    [Fact]
    public void Parts_that_are_alike_move_as_one_and_kept_parts_do_not_move()
    {
        var weights = Breeding.StageOf([.. Breeding.Wild["given-network"], "encoding.keep=c"]).Networks()
            .Select(Weights).ToList();

        Assert.All(weights, each => Assert.Equal((-each[0], 3), (each[1], each[2])));
        Assert.True(weights.DistinctBy(each => each[0]).Count() > 10);
    }

    [Fact]
    public void A_fault_in_the_network_is_bad_input_and_no_failure_of_the_plugin() => Assert.Contains(
        "unknown cell or port 'nope'",
        Assert.Throws<InputException>(
            () => Breeding.StageOf([.. Breeding.Wild["given-network"], "network.links.c.from=nope"])).Message);

    private static double[] Weights(Network network) => [.. network.Links.Select(link => link.Values[Link.Weight])];
}
