using PiHarness.Experiments.Specs;

namespace PiHarness.Testing.Checks;

/// <summary>Breeds a line of genomes, each of which must decode to a network that the engine takes.</summary>
internal sealed class EncodingChecks(Subject subject) : PluginChecks(subject)
{
    private const int Generations = 20;

    public override Outputs Perform(bool briefly = false) => Breed(briefly ? 1 : Generations, resumed: false);

    public override Func<long> Work()
    {
        var (encoding, random) = (Subject.NewEncoding().Encoding.Instance, Key.Open());
        var genome = encoding.Create(random);
        return () => Enumerable.Range(0, 200).Count(_ => encoding.Decode(encoding.Mutate(genome, random)) is not null);
    }

    public override IEnumerable<NamedCheck> Checks() => base.Checks().Append(new("saved-state", Compares: true, () => Compare(
        Breed(Generations, resumed: true),
        Perform(),
        "a genome that was saved and loaded breeds and decodes as before.",
        "when a new instance goes on from a saved genome, {0}. "
            + "Keep all that is inherited in the genes, and nothing in fields.")));

    /// <param name="resumed">Whether each use of a genome is by a new instance, which has it from text.</param>
    private Outputs Breed(int generations, bool resumed)
    {
        var (encoding, loop) = Subject.NewEncoding();
        Named<IEncoding> Encoding() => resumed ? Subject.NewEncoding().Encoding : encoding;
        Genome Stored(Genome genome) => resumed ? new(GenomeText.Lines(genome).Select(GenomeText.Parse)) : genome;

        var (sample, genome) = (new Outputs(), encoding.Call(plugin => plugin.Create(Key.Open())));
        for (var generation = 0; generation < generations; generation++)
        {
            var random = Key.Derive(generation).Open();
            genome =
                Encoding().Call(plugin => plugin.Mutate(plugin.Cross(Stored(genome), plugin.Create(random), random), random));
            var network = Encoding().Call(plugin => loop.Compile(plugin.Decode(Stored(genome))).Source);
            sample.AddRange(Outputs.Of("a gene", [genome]), Outputs.Of("a value of the network", network));
        }

        return sample;
    }
}
