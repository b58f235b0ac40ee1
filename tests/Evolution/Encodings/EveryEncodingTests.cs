using PiHarness.Experiments.Specs;

namespace PiHarness.Evolution.Tests.Encodings;

public sealed class EveryEncodingTests
{
    public static TheoryData<string> Encodings => [.. Breeding.Wild.Keys];

    [Fact]
    public void No_built_in_encoding_is_left_out_here() => Assert.Empty(BuiltIn(PluginKind.Encoding).Except(Breeding.Wild.Keys));

    [Theory]
    [MemberData(nameof(Encodings))]
    public void Every_genome_decodes_and_compiles_however_it_was_bred(string encoding)
    {
        var stage = Breeding.StageOf(Breeding.Wild[encoding]);

        Assert.All(stage.Offspring(), genome => Assert.NotEmpty(stage.Compile(genome).Source.Motors));
    }

    [Theory]
    [MemberData(nameof(Encodings))]
    public void Parameters_roam_over_their_ranges_and_never_leave_them(string encoding)
    {
        var values = Breeding.StageOf(Breeding.Wild[encoding]).Networks()
            .SelectMany(
                network => network.Cells.SelectMany(cell => cell.Values).Concat(network.Links.SelectMany(link => link.Values)))
            .ToLookup(value => value.Key, value => value.Value);

        foreach (var (key, least, greatest) in new[] { ("weight", -5.0, 5.0), ("bias", -2, 3), ("tau", 2, 100) })
        {
            var margin = (greatest - least) / 10;
            Assert.InRange(values[key].Min(), least, least + margin);
            Assert.InRange(values[key].Max(), greatest - margin, greatest);
        }
    }

    [Theory]
    [MemberData(nameof(Encodings))]
    public void Genomes_come_back_from_text_exactly(string encoding) =>
        Assert.All(Breeding.StageOf(Breeding.Wild[encoding]).Offspring(), genome => Assert.Equal(genome, ThroughText(genome)));

    [Fact]
    public void Awkward_numbers_and_kinds_come_back_from_text_bit_for_bit()
    {
        var gene = new Gene("a kind: 100%\n", [-0.0, double.Epsilon, double.MaxValue, 0.1 + 0.2, 1e21, double.NegativeInfinity]);

        var back = ThroughText(new([gene, new("empty", [])]));

        Assert.Equal([gene.Kind, "empty"], back.Genes.Select(read => read.Kind));
        Assert.Equal(
            gene.Values.Select(BitConverter.DoubleToInt64Bits),
            back.Genes.SelectMany(read => read.Values).Select(BitConverter.DoubleToInt64Bits));
    }

    [Theory]
    [MemberData(nameof(Encodings))]
    public void Breeding_depends_on_the_random_numbers_alone(string encoding)
    {
        var stage = Breeding.StageOf(Breeding.Wild[encoding]);

        Assert.Equal(stage.Offspring().ToList(), stage.Offspring().ToList());
    }

    [Fact]
    public void A_parameter_that_the_scenario_sets_does_not_evolve()
    {
        var cells = Breeding.StageOf([.. Breeding.Wild["neuron-list"], "neuron.tau=7"])
            .Networks()
            .SelectMany(network => network.Cells);

        Assert.Equal(["bias"], cells.SelectMany(cell => cell.Values.Keys).Distinct());
    }

    private static Genome ThroughText(Genome genome) => new(GenomeText.Lines(genome).Select(GenomeText.Parse));
}
