namespace PiHarness.Evolution.Tests.Encodings;

public sealed class NeuronListTests
{
    [Theory]
    [InlineData("neuron-list", 3, 3)]
    [InlineData("neuron-list, of free size", 1, 6)]
    public void The_number_of_neurons_keeps_to_its_limits_and_each_keeps_its_inputs(string encoding, int fewest, int most)
    {
        var networks = Breeding.StageOf(Breeding.Wild[encoding]).Networks().ToList();

        Assert.Equal(
            (fewest, most), (networks.Min(network => network.Cells.Count), networks.Max(network => network.Cells.Count)));
        Assert.All(
            networks,
            network => Assert.All(network.Cells, cell => Assert.Equal(3, network.Links.Count(link => link.To == cell.Name))));
    }

    [Fact]
    public void Crossover_replaces_one_neuron_by_its_nearest_kin_wherever_that_stands()
    {
        var encoding = Breeding.StageOf("encoding=neuron-list").Encoding.Instance;
        var first = encoding.Create(Seeded(1));
        Gene[] kin = [first.Genes[0], .. first.Genes.Skip(1).Select(neuron => neuron.With(0, 0.5))];

        var child = encoding.Cross(first, new([kin[0], kin[2], kin[3], kin[1]]), Seeded(2));

        var changed = Assert.Single(Enumerable.Range(0, 4), at => !child.Genes[at].Equals(first.Genes[at]));
        Assert.Equal(kin[changed], child.Genes[changed]);
    }
}
