using System.Text.RegularExpressions;
using PiHarness.Host.Scenarios;
using PiHarness.Input;

namespace PiHarness.Cli.Tests.Files;

/// <summary>
/// A sound file with a few words or lines changed is planned, or refused as bad input. Nothing else may be thrown.
/// </summary>
public sealed partial class FuzzTests : IDisposable
{
    private static readonly string[] OddWords =
    [
        "0", "-1", "1e308", "1e-308", "99999999999", "0.5", "infinity", "nan", "true", "''", "[]", "{}", "[[1]]", "{ a: 1 }",
        "[a, a]", "a.b", "..", "5..1", "é",
    ];

    private static readonly int Rounds =
        int.TryParse(Environment.GetEnvironmentVariable("PIHARNESS_FUZZ_ROUNDS"), out var more) ? more : 150;

    private readonly UserFolder user = ReleaseTests.FolderWith("0.1.0");

    [Theory]
    [InlineData("tools/templates/scenario/my-plugin.yaml")]
    [InlineData("scenarios/haferlach-2007/_agent.yaml")]
    [InlineData("tests/Cli/Formats/0.1.0/scenarios/ring.yaml")]
    public void A_damaged_scenario_is_planned_or_refused(string source) => Fuzz(
        File.ReadAllText(Checkout.PathTo(source)).Replace("extends: _", "extends: haferlach-2007/_"),
        "scenarios/own.yaml",
        "own");

    [Theory]
    [InlineData("ring")]
    [InlineData("heir")]
    public void A_damaged_genome_is_read_or_refused(string scenario)
    {
        const string Champion = "scenarios/_champions/ring/default-1.yaml";
        user.Scenario("heir", "extends: ring\nevolution.from: { of: ring }");

        Fuzz(user.Read(Champion), Champion, scenario);
    }

    public void Dispose() => user.Dispose();

    [GeneratedRegex(@"[\w./-]+|\{[^{}\n]*\}|\[[^\[\]\n]*\]")]
    private static partial Regex Word();

    private static string Damage(string text, RandomSource random)
    {
        var lines = text.Split('\n').Where(line => !line.StartsWith('#')).ToList();
        var (at, words) = (random.Below(lines.Count), Word().Matches(text));
        if (random.Chance(0.85) && Word().Matches(lines[at]) is [_, ..] own)
        {
            var (word, other) = (random.Pick(own), random.Chance(0.6) ? random.Pick(OddWords) : random.Pick(words).Value);
            lines[at] = lines[at][..word.Index] + other + lines[at][(word.Index + word.Length)..];
        }
        else
        {
            lines.RemoveAt(at);
        }

        return random.Chance(0.3) ? Damage(string.Join('\n', lines), random) : string.Join('\n', lines);
    }

    private void Fuzz(string sound, string file, string scenario)
    {
        using var host = new UserHost(user.Root);
        user.Write(file, sound);
        var (planned, chosen, crashes) = (0, host.NewHarness().Workspace.Select([scenario])[0], new Dictionary<string, string>());
        foreach (var round in Enumerable.Range(0, Rounds))
        {
            var text = Damage(sound, StreamKey.FromSeed(round).Open());
            user.Write(file, text);
            var harness = host.NewHarness();
            var error = Record.Exception(() => harness.Preview(harness.Loader.Load(new(chosen, Overrides.None))));
            planned += error is null ? 1 : 0;
            if (error is not (null or InputException))
            {
                var changed = string.Join('\n', text.Split('\n').Except(sound.Split('\n')));
                crashes.TryAdd(error.Message, $"Round {round}, with\n{changed}\n{error}");
            }
        }

        Assert.True(crashes.Count == 0, string.Join("\n\n", crashes.Values));
        Assert.InRange(planned, 1, Rounds - 1);
    }
}
