using static PiHarness.Plugins.Encodings.Traits;

namespace PiHarness.Plugins.Encodings;

/// <summary>
/// The first gene names the neuron of each motor. Each further gene is a neuron: its parameters, and then for each input
/// a source and that link's parameters. Sources count the sensors first, and then the neurons.
/// </summary>
[Plugin("neuron-list", "A list of neurons, each with a fixed number of inputs from any sensor or neuron (2003)")]
public sealed class NeuronList() : CreepingEncoding(rate: 0.05, size: 0.05)
{
    private IReadOnlyList<Trait> _cell = [], _link = [];
    private string[] _sensors = [], _motors = [];

    [Parameter("Neurons in a new genome", Min = 1, Max = 1000)]
    public int Neurons { get; init; } = 3;

    [Parameter("Lets duplication and deletion change their number, up to this", Min = 1, Max = 1000)]
    public int? MaxNeurons { get; init; }

    [Parameter("Inputs of each neuron", Min = 1, Max = 1000)]
    public int Inputs { get; init; } = 10;

    [Parameter("Chance that each input, and each motor, switches to another source", Min = 0, Max = 1)]
    public double RewireRate { get; init; } = 0.005;

    [Parameter(
        "Chance of each change to a whole neuron: overwriting, randomising and, if allowed, duplicating and deleting",
        Min = 0, Max = 1)]
    public double NeuronRate { get; init; } = 0.02;

    [Parameter(
        "A new neuron's weights, bias and potential lie within this share of their ranges, about the default",
        Min = 0, Max = 1)]
    public double NewSpread { get; init; } = 1;

    public override void Fit(IAnatomy anatomy)
    {
        (_cell, _link) = (anatomy.CellTraits(), anatomy.LinkTraits());
        (_sensors, _motors) = ([.. anatomy.Inputs.Select(port => port.Name)], [.. anatomy.Motors.Select(port => port.Name)]);
        if (MaxNeurons < Neurons)
        {
            throw new RefusalException("'maxNeurons' must be at least 'neurons'.");
        }
    }

    public override Genome Create(RandomSource random)
    {
        var motors = new Gene("motors", _motors.Select((_, motor) => (double)(motor % Neurons)));
        return new([motors, .. Enumerable.Range(0, Neurons).Select(_ => NewNeuron(Neurons, random))]);
    }

    public override Genome Mutate(Genome genome, RandomSource random)
    {
        var count = genome.Genes.Length - 1;
        var motors = Rewire(genome.Genes[0], _ => true, count, random);
        List<Gene> neurons =
            [.. genome.Genes.Skip(1).Select(gene => Rewire(Creep(gene, random), IsSource, _sensors.Length + count, random))];
        if (random.Chance(NeuronRate))
        {
            neurons[random.Below(count)] = random.Pick(neurons);
        }

        if (random.Chance(NeuronRate))
        {
            neurons[random.Below(count)] = NewNeuron(count, random);
        }

        if (count < MaxNeurons && random.Chance(NeuronRate))
        {
            neurons.Add(random.Pick(neurons));
        }

        return MaxNeurons is not null && neurons.Count > 1 && random.Chance(NeuronRate)
            ? Deleting(random.Below(neurons.Count), motors, neurons)
            : new([motors, .. neurons]);
    }

    /// <summary>Homologous recombination: one neuron is replaced by the most similar of the other genome.</summary>
    public override Genome Cross(Genome first, Genome second, RandomSource random)
    {
        var at = 1 + random.Below(first.Genes.Length - 1);
        double Unlikeness(Gene other) => first.Genes[at].Values.Zip(other.Values, (a, b) => Math.Min(1, Abs(a - b))).Sum();
        var donor = second.Genes.Skip(1).MinBy(Unlikeness)!;
        var sources = _sensors.Length + first.Genes.Length - 1;
        var values = donor.Values.Select((value, index) => IsSource(index) ? value % sources : value);
        return new(first.Genes.SetItem(at, new(donor.Kind, values)));
    }

    public override Network Decode(Genome genome)
    {
        string[] sources = [.. _sensors, .. Enumerable.Range(1, genome.Genes.Length - 1).Select(neuron => Numbered("N", neuron))];
        var (cells, links) = (new List<Cell>(), new List<Link>());
        foreach (var (name, gene) in sources.Skip(_sensors.Length).Zip(genome.Genes.Skip(1)))
        {
            cells.Add(new(name, _cell.Values(gene.Values.AsSpan())));
            for (var at = _cell.Count; at < gene.Values.Length; at += 1 + _link.Count)
            {
                var values = _link.Values(gene.Values.AsSpan()[(at + 1)..]);
                links.Add(new(Numbered("w", links.Count + 1), sources[(int)gene.Values[at]], name, values));
            }
        }

        var motors = _motors.Zip(genome.Genes[0].Values);
        return new(cells, links, motors.ToDictionary(motor => motor.First, motor => cells[(int)motor.Second].Name));
    }

    public override bool IsPosition(Gene gene, int index) => gene.Kind == "neuron" && !IsSource(index);

    private bool IsSource(int index) => index >= _cell.Count && (index - _cell.Count) % (1 + _link.Count) == 0;

    private Gene NewNeuron(int neurons, RandomSource random)
    {
        double Fresh(Trait trait) =>
            trait.IsLogScaled
                ? random.Uniform()
                : trait.PositionOf(trait.Default) * (1 - NewSpread) + NewSpread * random.Uniform();
        var inputs = Enumerable.Range(0, Inputs)
            .SelectMany(_ => _link.Select(Fresh).Prepend(random.Below(_sensors.Length + neurons)));
        return new("neuron", _cell.Select(Fresh).Concat(inputs));
    }

    private Gene Rewire(Gene gene, Func<int, bool> isSource, int choices, RandomSource random)
    {
        for (var index = 0; index < gene.Values.Length; index++)
        {
            gene = isSource(index) && random.Chance(RewireRate) ? gene.With(index, random.Below(choices)) : gene;
        }

        return gene;
    }

    /// <summary>
    /// Later neurons move down a place. What read the deleted one reads the one that takes its place, or the last.
    /// </summary>
    private Genome Deleting(int deleted, Gene motors, List<Gene> neurons)
    {
        neurons.RemoveAt(deleted);
        double Moved(double neuron) => Math.Min(neuron > deleted ? neuron - 1 : neuron, neurons.Count - 1);
        Gene Mended(Gene gene) => new(
            gene.Kind,
            gene.Values.Select((value, index) => IsSource(index) ? _sensors.Length + Moved(value - _sensors.Length) : value));
        return new([new(motors.Kind, motors.Values.Select(Moved)), .. neurons.Select(Mended)]);
    }
}
