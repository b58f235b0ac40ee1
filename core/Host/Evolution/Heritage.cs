using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Evolution;

/// <summary>What a variant can ask of stored champions. <see cref="ChampionStore"/> explains each.</summary>
internal interface IChampions
{
    IEnumerable<ChampionFile> Load(ScenarioFile scenario, string variant, int replicates);

    IEnumerable<string> Strays(Scenario scenario);

    IReadOnlyList<ChampionFile> Require(ChampionsSpec wanted);

    ChampionFile Ancestor(ChampionsSpec wanted, Ingredients here);
}

/// <summary>The answers that one variant got from the store. On a worker, which has no store, they stand in for it.</summary>
/// <param name="Champions">Those that it tests.</param>
/// <param name="Forebear">The one that its search starts from.</param>
/// <param name="Unused">Notes on those that belong to no variant.</param>
internal sealed record Heritage(IReadOnlyList<ChampionFile> Champions, ChampionFile? Forebear, IReadOnlyList<string> Unused)
    : IChampions
{
    public static Heritage None { get; } = new([], null, []);

    public IEnumerable<ChampionFile> Load(ScenarioFile scenario, string variant, int replicates) => Champions;

    public IEnumerable<string> Strays(Scenario scenario) => Unused;

    public IReadOnlyList<ChampionFile> Require(ChampionsSpec wanted) => Champions;

    public ChampionFile Ancestor(ChampionsSpec wanted, Ingredients here) => Forebear!;
}
