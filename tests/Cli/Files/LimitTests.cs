namespace PiHarness.Cli.Tests.Files;

public sealed class LimitTests : IDisposable
{
    private const string Evolution = "extends: haferlach-2007/_evolution\n";

    private static readonly string Hundred = $"[{string.Join(", ", Enumerable.Range(1, 100))}]";

    private static readonly Dictionary<string, (string Text, string Words)> Excesses = new()
    {
        ["size"] = ("#" + new string(' ', 5 << 20), "4 MB"),
        ["nesting"] = ("a: " + new string('[', 100_000), "32"),
        ["aliases"] = ("a0: &a0 [x, x]\n" + Lines(40, level => $"a{level}: &a{level} [*a{level - 1}, *a{level - 1}]"), "alias"),
        ["cycle"] = ("extends: cycle-back", "cycle.yaml → scenarios/cycle-back.yaml → scenarios/cycle.yaml"),
        ["chain"] = ("extends: chain-1", "16 files deep"),
        ["tree"] = ("extends: tree-1", "256 in all"),
        ["population"] = (Evolution + "selection.population: 1000000000", "'population' is 1000000000"),
        ["replicates"] = (Evolution + "evolution.replicates: 1000000", "'replicates' is 1000000"),
        ["sweep"] =
            (Turntable + $"sweep: {{ step: {Hundred}, trials: {Hundred}, body.maxTurn: {Hundred} }}", "10,000 points"),
        ["sweeps"] =
            (Turntable + $"sweep: {{ step: {Hundred}, trials: {Hundred} }}\nvariants: {{ a: {{}}, b: {{}} }}", "in all"),
        ["variants"] = (Turntable + "variants:\n" + Lines(10_001, index => $"  v{index}: {{}}"), "10,000 points"),
    };

    private readonly UserFolder user = new();

    public static TheoryData<string> Names => [.. Excesses.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_scenario_past_a_limit_is_refused_by_its_name(string name)
    {
        user.Scenario(name, Excesses[name].Text);
        user.Scenario("cycle-back", "extends: cycle");
        foreach (var link in Enumerable.Range(1, 20))
        {
            user.Scenario($"chain-{link}", $"extends: chain-{link + 1}");
            user.Scenario($"tree-{link}", link < 14 ? $"extends: [tree-{link + 1}, tree-{link + 1}]" : Turntable);
        }

        var errors = user.Run("run", name).ExitsWith(2).Errors.Replace('\\', '/');

        Assert.Matches($@"\Aerror: .*scenarios/{name}[-a-z0-9]*\.yaml", errors);
        Assert.Contains(Excesses[name].Words, errors);
    }

    public void Dispose() => user.Dispose();

    private static string Lines(int count, Func<int, string> line) => string.Join('\n', Enumerable.Range(1, count).Select(line));
}
