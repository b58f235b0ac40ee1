namespace PiHarness.Plugins.Encodings;

/// <summary>
/// A gene holds one position for each number of a cell or link, and ½ stands for the number as given. Steps are in
/// proportion to that number, since a network's weights may differ by a factor of thousands.
/// </summary>
[Plugin("given-network", "Tunes the scenario's own network, projections or whole model. Parts alike but for a sign stay so")]
public sealed class GivenNetwork() : CreepingEncoding(rate: 0.1, size: 0.005)
{
    private const string Kind = "part";

    /// <summary>From one end of a position's range to the other, a factor changes by e to this power.</summary>
    private const double LogSpan = 14;

    /// <summary>Any other number changes by this multiple of its given size.</summary>
    private const double Span = 16;

    private readonly List<IReadOnlyList<Trait>> _genes = [];
    private readonly Dictionary<string, int> _geneOfPart = [];
    private List<Trait> _tunable = [];
    private Network? _given;

    [Parameter("A number smaller than this, such as a weight of 0, moves as if it had this size", Min = 0, Max = 1000)]
    public double LeastSize { get; init; } = 1;

    [Parameter("Cells, links, projections, and a whole model's neuron.KEY, that stay as they are given")]
    public IReadOnlyList<string> Keep { get; init; } = [];

    private Network Given => _given ?? throw new InvalidOperationException("Fit comes first.");

    public override void Fit(IAnatomy anatomy)
    {
        _given = anatomy.Given ?? throw new RefusalException("it tunes the scenario's 'network', and there is none. Add one.");
        var targets = Given.Links.Select(link => link.To).ToHashSet();

        // A modulated link that no link ends on is never stepped, so only its weight matters.
        IReadOnlyList<Trait> TraitsOf(Link link) =>
            anatomy.LinksAreModulated && !targets.Contains(link.Name) ? [anatomy.LinkTraits()[0]] : anatomy.LinkTraits();
        var parts = Given.Cells.Select(cell => (cell.Name, cell.Values, Traits: anatomy.CellTraits(cell.Rule)))
            .Concat(Given.Links.Where(link => link.Rule is null).Select(link => (link.Name, link.Values, Traits: TraitsOf(link))))
            .ToList();
        List<string> names = [.. parts.Select(part => part.Name), .. anatomy.Tunable().Select(gain => gain.Name)];
        if (Keep.Except(names).FirstOrDefault() is { } unknown)
        {
            throw new RefusalException(Spelling.Unknown("cell, link or projection", unknown, names));
        }

        _tunable = [.. anatomy.Tunable().Where(gain => !Keep.Contains(gain.Name))];
        if (_tunable.Find(gain => gain.Min == gain.Max || gain.Default < gain.Min || gain.Default > gain.Max) is { } stuck)
        {
            throw new RefusalException($"give '{stuck.Name}' a range around its value, or name it in 'keep'.");
        }

        foreach (var alike in parts.Where(part => !Keep.Contains(part.Name)).GroupBy(part => Likeness(part.Values, part.Traits)))
        {
            alike.ToList().ForEach(part => _geneOfPart[part.Name] = _genes.Count);
            _genes.Add(alike.First().Traits);
        }
    }

    public override Genome Create(RandomSource random) =>
        new(_genes.Concat(_tunable.Select(gain => new[] { gain })).Select(traits => new Gene(Kind, traits.Select(_ => 0.5))));

    public override Network Decode(Genome genome) => Given with
    {
        Cells = [.. Given.Cells.Select(cell => cell with { Values = Tuned(cell.Name, cell.Values, genome) })],
        Links = [.. Given.Links.Select(link => link with { Values = Tuned(link.Name, link.Values, genome) })],
        Tunings = Given.Tunings.ExceptBy(_tunable.Select(gain => gain.Name), tuning => tuning.Key)
            .Concat(_tunable.Zip(
                genome.Genes.Skip(_genes.Count), (gain, gene) => KeyValuePair.Create(gain.Name, Tuned(gain, gene))))
            .ToDictionary(),
    };

    /// <summary>A gain keeps its sign and changes by factors, unless its range takes in 0.</summary>
    private static double Tuned(Trait gain, Gene gene) => Math.Clamp(
        gain.Min * gain.Max > 0
            ? gain.Default * Exp(LogSpan * (gene.Values[0] - 0.5))
            : gain.Default + 2 * (gain.Max - gain.Min) * (gene.Values[0] - 0.5),
        gain.Min,
        gain.Max);

    private static string Likeness(IReadOnlyDictionary<string, double> values, IReadOnlyList<Trait> traits)
    {
        long SizeOf(Trait trait) => BitConverter.DoubleToInt64Bits(Abs(values.GetValueOrDefault(trait.Name, trait.Default)));
        return string.Join(' ', traits.Select(trait => (trait.Name, SizeOf(trait))));
    }

    private IReadOnlyDictionary<string, double> Tuned(string part, IReadOnlyDictionary<string, double> values, Genome genome)
    {
        if (!_geneOfPart.TryGetValue(part, out var gene))
        {
            return values;
        }

        var tuned = new Dictionary<string, double>(values);
        foreach (var (trait, position) in _genes[gene].Zip(genome.Genes[gene].Values))
        {
            var (given, offset) = (values.GetValueOrDefault(trait.Name, trait.Default), position - 0.5);
            var value = trait.IsLogScaled
                ? given * Exp(LogSpan * offset)
                : given + (given < 0 ? -Span : Span) * offset * Math.Max(Abs(given), LeastSize);
            tuned[trait.Name] = Math.Clamp(value, trait.Min, trait.Max);
        }

        return tuned;
    }
}
