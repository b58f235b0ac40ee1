namespace PiHarness.Evolution.Tests.Encodings;

internal static class Breeding
{
    /// <summary>For the encoding that tunes one. The links a and b are alike but for their sign.</summary>
    public const string Network = "network={cells: {turn: {}}, motors: {motor.left: turn}, links: {"
        + "a: {from: compass.1, to: turn, weight: 2}, b: {from: compass.2, to: turn, weight: -2}, "
        + "c: {from: food, to: turn, weight: 3}}}";

    /// <summary>Far more mutation than any search would use, so that short lineages reach the corners of each encoding.</summary>
    public static IReadOnlyDictionary<string, string[]> Wild { get; } = new Dictionary<string, string[]>
    {
        ["marker"] = ["encoding={use: marker, length: 200, resetRate: 0.05, creepRate: 0.3, creepSize: 700}"],
        ["marker, unconstrained"] =
        [
            "encoding={use: marker, length: 200, resetRate: 0.05, creepRate: 0.3, spareMarkers: false, layered: false, "
                + "directionsFeedMemories: false, directionsFeedSigmoids: false, "
                + "sigmoidsFeedEffectors: false, twoEffectors: false}",
            "neuron=modctrnn",
        ],
        ["symmetric-template"] = ["encoding={use: symmetric-template, mutationRate: 0.8, mutationSize: 3}", "compass.count=5"],
        ["rings"] = ["encoding={use: rings, pairs: 1, cells: 3, mutationRate: 0.8, mutationSize: 3}"],
        ["bilateral-links"] =
        [
            "encoding={use: bilateral-links, mutationRate: 0.5, mutationSize: 3, "
                + "structureRate: 1, addShare: 0.7, rewireShare: 0.2, maxLinks: 12, maxCells: 3}",
            "neuron=modctrnn",
        ],
        ["bilateral-links, with compass"] =
        [
            "encoding={use: bilateral-links, evolveCompass: true, mutationRate: 0.5, "
                + "mutationSize: 3, structureRate: 1, addShare: 0.5, minLinks: 3, newWeight: 100}",
            "neuron=ctrnn",
            "compass.count=6",
        ],
        ["bilateral-links, repaired"] =
        [
            "encoding={use: bilateral-links, mutationRate: 0.5, mutationSize: 3, "
                + "structureRate: 1, graftShare: 0.3, gateShare: 0.4, maxCells: 1}",
            "encoding={fullyLinked: [food], fillIn: true, centreCells: true}",
            "neuron=modctrnn",
        ],
        ["bilateral-genes"] =
        [
            "encoding={use: bilateral-genes, mutationRate: 0.5, mutationSize: 3, structureRate: 1, addShare: 0.5, "
                + "rewireRate: 0.2, minLinks: 2, maxLinks: 8, maxCells: 2}",
            "neuron=modctrnn",
        ],
        ["bilateral-genes, with compass"] =
        [
            "encoding={use: bilateral-genes, evolveCompass: true, mutationRate: 0.5, mutationSize: 3, structureRate: 1, "
            + "addShare: 0.5}",
            "neuron=ctrnn",
            "compass.count=6",
        ],
        ["given-network"] = ["encoding={use: given-network, mutationRate: 0.8, mutationSize: 3}", Network, "neuron=modctrnn"],
        ["neuron-list"] =
            ["encoding={use: neuron-list, inputs: 3, mutationRate: 0.5, mutationSize: 3, rewireRate: 0.2, neuronRate: 0.5}"],
        ["neuron-list, of free size"] =
            ["encoding={use: neuron-list, inputs: 3, maxNeurons: 6, rewireRate: 0.2, neuronRate: 0.5}", "neuron=modctrnn"],
    };

    public static StagePlan StageOf(params string[] sets) => PlanOf(OnPlane, sets).Stages[0];

    /// <summary>Ten seeded families, each of which is crossed and mutated at random, with no selection.</summary>
    public static IEnumerable<Genome> Offspring(this StagePlan stage)
    {
        var encoding = stage.Encoding.Instance;
        foreach (var random in Enumerable.Range(1, 10).Select(seed => Seeded(seed)))
        {
            Genome[] family = [encoding.Create(random), encoding.Create(random)];
            yield return family[0];
            for (var birth = 0; birth < 40; birth++)
            {
                var crossed = encoding.Cross(family[birth % 2], random.Pick(family), random);
                yield return crossed;
                yield return family[birth % 2] = encoding.Mutate(crossed, random);
            }
        }
    }

    public static IEnumerable<Network> Networks(this StagePlan stage) => stage.Offspring().Select(stage.Decode);

    public static string[] Wiring(this Network network) =>
        [.. network.Links.Select(link => $"{link.From}>{link.To}").Order(StringComparer.Ordinal)];
}
