using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using PiHarness.Engine.Evolution;
using static PiHarness.Host.Evolution.GenomeText;

namespace PiHarness.Host.Evolution;

/// <summary>Writes a champion as YAML. Its <c>network</c> can be pasted into any scenario.</summary>
internal static partial class ChampionWriter
{
    private static readonly JsonSerializerOptions Quoting = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Text(Champion champion)
    {
        var (run, origin, network) = (champion.Run, champion.Origin, champion.Network);
        string[] lines =
        [
            $"formatVersion: {Exact(ChampionFile.FormatVersion)}",
            $"scenario: {Word(champion.Scenario)}",
            $"variant: {Word(champion.Variant)}",
            $"replicate: {Exact(champion.Replicate)}",
            $"sets: [{string.Join(", ", champion.Sets.Select(Word))}]",
            "found: " + Flow(("generation", origin.Generation), ("stage", origin.Stage + 1)),
            "budget: " + Flow(
                ("generations", run.Generation), ("evaluations", run.Effort.Evaluations), ("trials", run.Effort.Trials),
                ("agentSteps", run.Effort.AgentSteps), ("restarts", run.Restarts), ("unscored", run.Unscored)),
            $"pick: {Word($"{Exact(champion.Pick.Fitness)} {Exact(champion.Pick.Success)}")}"
                + "  # fitness and success, on trials kept for ranking",
            "network:",
            .. Block("  cells", network.Cells.Select(cell => (cell.Name, Flow(cell)))),
            .. Block("  links", network.Links.Select(link => (link.Name, Flow(link)))),
            .. Block("  motors", network.Motors.Select(motor => (motor.Key, Word(motor.Value)))),
            .. Block("  tunings", network.Tunings.Select(tuning => (tuning.Key, Exact(tuning.Value)))),
            .. List("genome", "", Lines(origin.Genome)),
            .. Block("settings", champion.Ingredients.Settings.Select(setting => (setting.Key, Word(setting.Value)))),
            .. Block("code", champion.Ingredients.Code.Select(hash => (hash.Key, Word(hash.Value)))),
            .. List(
                "checks",
                "  # generation, stage, best and median fitness, then fitness and success on the fixed trials",
                run.Checks.Select(Row)),
        ];
        return string.Concat(lines.Select(line => line + "\n"));
    }

    private static IEnumerable<(string, string)> RuleOf(string? rule) => rule is null ? [] : [("rule", Word(rule))];

    private static string Flow(params (string Key, double Value)[] numbers) => Flow([], numbers.ToDictionary());

    private static string Flow(Cell cell) => Flow(RuleOf(cell.Rule).Append(("layer", Exact(cell.Layer))), cell.Values);

    private static string Flow(Link link) =>
        Flow([("from", Word(link.From)), ("to", Word(link.To)), .. RuleOf(link.Rule)], link.Values);

    private static string Flow(IEnumerable<(string Key, string Text)> words, IReadOnlyDictionary<string, double> numbers)
    {
        var entries = words.Concat(numbers.Select(number => (Key: Word(number.Key), Text: Exact(number.Value))));
        return $"{{ {string.Join(", ", entries.Select(entry => $"{entry.Key}: {entry.Text}"))} }}";
    }

    private static string Row(Check check)
    {
        double[] row = [check.Generation, check.Stage + 1, check.Best, check.Median, check.Fixed.Fitness, check.Fixed.Success];
        return string.Join(' ', row.Select(Exact));
    }

    private static IEnumerable<string> Block(string key, IEnumerable<(string Key, string Text)> entries) => entries.Any()
        ? entries
            .Select(entry => $"{new string(' ', key.Length - key.TrimStart().Length + 2)}{Word(entry.Key)}: {entry.Text}")
            .Prepend($"{key}:")
        : [$"{key}: {{}}"];

    private static IEnumerable<string> List(string key, string comment, IEnumerable<string> items) =>
        items.Any() ? items.Select(item => $"  - {Word(item)}").Prepend($"{key}:{comment}") : [$"{key}: []"];

    private static string Word(string text) => Plain().IsMatch(text) ? text : JsonSerializer.Serialize(text, Quoting);

    [GeneratedRegex(@"\A(?!(null|Null|NULL)\z)[A-Za-z0-9]([A-Za-z0-9 _./=+-]*[A-Za-z0-9])?\z")]
    private static partial Regex Plain();
}
