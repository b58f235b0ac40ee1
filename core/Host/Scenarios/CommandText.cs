using System.Text.RegularExpressions;

namespace PiHarness.Host.Scenarios;

/// <summary>Writes the command line that treats a scenario again in the same way.</summary>
public static partial class CommandText
{
    public static string For(string command, Scenario scenario, Workspace workspace)
    {
        var (tier, seed, sets) = scenario.Overrides;
        string[] words =
        [
            scenario.File.Home is null ? workspace.Shorten(scenario.File.Path) : scenario.File.Name,
            .. tier == Tier.Quick ? [] : new[] { "--tier", tier.Word() },
            .. seed is null ? [] : new[] { "--seed", FormattableString.Invariant($"{seed}") },
            .. sets.SelectMany(set => new[] { "--set", Overrides.Text(set) }),
            .. workspace.PluginFolders.Except(workspace.LabFolders).SelectMany(folder => new[] { "--plugins", folder }),
        ];
        return $"piharness {command} {Joined(words)}";
    }

    /// <summary>As a POSIX shell takes them.</summary>
    public static string Joined(IEnumerable<string> words) => string.Join(' ', words.Select(Quoted));

    /// <summary>The words of a line that was written here.</summary>
    public static List<string> Words(string line) =>
    [
        .. Word().Matches(line).Select(word => word.Value is ['\'', .. var inner, '\'']
            ? inner.Replace("'\\''", "'", StringComparison.Ordinal)
            : word.Value),
    ];

    [GeneratedRegex(@"(?:'[^']*'|\\'|[^\s'])+")]
    private static partial Regex Word();

    private static string Quoted(string word) =>
        word != "" && word.All(letter => char.IsLetterOrDigit(letter) || "-_./=+".Contains(letter, StringComparison.Ordinal))
            ? word
            : $"'{word.Replace("'", "'\\''", StringComparison.Ordinal)}'";
}
