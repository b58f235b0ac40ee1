namespace PiHarness.Host.Scenarios;

/// <summary>Writes the command line that treats a scenario again in the same way.</summary>
public static class CommandText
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
        return $"piharness {command} {string.Join(' ', words.Select(Quoted))}";
    }

    private static string Quoted(string word) =>
        word.All(letter => char.IsLetterOrDigit(letter) || "-_./=+".Contains(letter, StringComparison.Ordinal))
            ? word
            : $"'{word.Replace("'", "'\\''", StringComparison.Ordinal)}'";
}
