using System.CommandLine;
using System.CommandLine.Parsing;
using PiHarness.Host.Scenarios;
using PiHarness.Reporting.Files;

namespace PiHarness.Cli;

/// <summary>Says how a command was called, for the end of its page.</summary>
internal static class Invocation
{
    /// <summary>
    /// How the options start that say only where and how fast the work is done. They change no finding, and may hold a machine's
    /// address or a password.
    /// </summary>
    private static readonly string[] Incidental =
    [
        "--out", "--overwrite", "--json", "--threads", "--cache", "--no-cache", "--resume", "--checkpoint-", "--cluster",
        "--redis-", "--tls-", "--wait", "--in-process", "--plugin-timeout", "--help", "--version",
    ];

    /// <param name="plugins">Those that ran, beside the ones that the harness knows of and those that were typed.</param>
    public static Provenance Of(
        Call call, PathShortener paths, IEnumerable<SettingGroup> settings, IEnumerable<UsedPlugin> plugins)
    {
        var commands = new List<CommandResult>();
        for (var result = call.Parsed.CommandResult; result is not null; result = result.Parent as CommandResult)
        {
            commands.Insert(0, result);
        }

        var given = commands.SelectMany(command => command.Children).ToList();
        var options = given.OfType<OptionResult>().Where(option => Matters(option.Option))
            .OrderBy(option => option.Option.Name, StringComparer.Ordinal).ToList();
        List<string> arguments = [.. given.OfType<ArgumentResult>().SelectMany(each => each.Tokens).Select(token => token.Value)];
        List<string> words =
        [
            .. commands.Select(command => command.Command.Name),
            .. arguments,
            .. options.Where(option => !option.Implicit).SelectMany(Words),
        ];
        var values = words.Skip(commands.Count).ToList();
        var named = call.Plugins.All.Where(plugin => plugin.Kind is PluginKind.Neuron or PluginKind.Hardware
            && values.Exists(word => word.Split(',').Contains(plugin.Name)));
        var defaults = from option in options
                       where option.Implicit && option.Option.ValueType == typeof(string)
                       select (option.Option.Name, option.GetValueOrDefault<string?>() ?? "");
        var files = from word in values
                    where word != "" && !word.Contains('\0', StringComparison.Ordinal) && File.Exists(call.PathOf(word))
                    select (word, HashOf(call.PathOf(word)));
        return new(CommandText.Joined(words.Select(paths.Shorten)), Harness.Version)
        {
            Settings =
            [
                SettingGroup.Of("Options that were left at their defaults", defaults),
                SettingGroup.Of("Hashes of the files that were named (the start of SHA-256)", files),
                .. settings,
            ],
            Plugins = [.. plugins.Union(call.Harness.PluginsUsed.Union(named).Select(plugin => plugin.AsUsed()))],
        };
    }

    private static bool Matters(Option option) =>
        !Array.Exists(Incidental, start => option.Name.StartsWith(start, StringComparison.Ordinal));

    private static IEnumerable<string> Words(OptionResult option) => option.Tokens.Count == 0
        ? [option.Option.Name]
        : option.Tokens.SelectMany(token => new[] { option.Option.Name, token.Value });

    /// <summary>One recording that cannot be opened must not cost the others their page.</summary>
    private static string HashOf(string path)
    {
        try
        {
            return FileHash.Of(path);
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            return "it could not be read";
        }
    }
}
