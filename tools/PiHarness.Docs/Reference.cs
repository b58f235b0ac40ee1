using System.CommandLine;
using PiHarness.Cli;
using PiHarness.Experiments.Specs;
using PiHarness.Experiments.Units;
using PiHarness.Input;
using PiHarness.Reporting.Briefs;

namespace PiHarness.Docs;

/// <summary>The parts of the docs that come from the declarations of commands, plugins and limits.</summary>
internal static class Reference
{
    /// <returns>Null if there is no such part.</returns>
    public static string? Named(string name, IPluginRunner runner) => name switch
    {
        "commands" => Commands(),
        "plugins" => string.Join('\n', Enum.GetValues<PluginKind>().SelectMany(kind => Plugins(kind, runner))),
        "limits" => LimitsTable(runner),
        _ => null,
    };

    private static string Commands()
    {
        var root = App.Commands(new("", new(TextWriter.Null, TextWriter.Null, IsTerminal: false), CancellationToken.None));
        var shared = root.Options.Where(option => option.Recursive && option.Action is null).Select(Row);
        return string.Join('\n', root.Subcommands.SelectMany(command => Usages(command, root.Name))
            .Prepend(Markdown.Table([["every command takes", "meaning"], .. shared])));
    }

    private static IEnumerable<string> Usages(Command command, string above)
    {
        var name = $"{above} {command.Name}";
        string[][] rows = [.. command.Arguments.Select(Row), .. command.Options.Where(option => !option.Hidden).Select(Row)];
        return command.Subcommands.Count > 0
            ? command.Subcommands.SelectMany(inner => Usages(inner, name))
            : [$"### {name}\n", $"{Text(command.Description)}\n", .. Table(["takes", "meaning"], rows)];
    }

    private static string[] Row(Argument argument) =>
        [Code(argument.Name + (argument.Arity.MaximumNumberOfValues > 2 ? "…" : "")), Text(argument.Description)];

    private static string[] Row(Option option)
    {
        var usual = option.HasDefaultValue && option.GetDefaultValue() is not (null or bool or Array) and var value
            ? $" By default {Code(FormattableString.Invariant($"{value}").Replace('\\', '/'))}."
            : "";
        return [Code($"{option.Name} {option.HelpName}".Trim()), Text(option.Description) + usual];
    }

    private static IEnumerable<string> Plugins(PluginKind kind, IPluginRunner runner) => runner.Plugins.All
        .Where(plugin => plugin.Kind == kind).OrderBy(plugin => plugin.Name, StringComparer.Ordinal)
        .SelectMany(IEnumerable<string> (plugin) =>
        [
            $"#### {plugin.Name}\n",
            $"{Text(plugin.Summary)}.\n",
            .. Table(["parameter", "default", "unit", "range", "meaning"], [.. runner.Describe(plugin).Parameters.Select(Row)]),
        ])
        .Prepend($"### {kind}\n");

    private static string[] Row(ParameterFacts parameter) =>
    [
        Code(parameter.Key),
        parameter.IsRequired ? "(required)" : Text(parameter.Default),
        Text(parameter.Unit),
        Text(parameter.Range),
        Text(parameter.Summary) + (parameter.IsEvolvable ? " (evolvable)" : ""),
    ];

    private static string LimitsTable(IPluginRunner runner)
    {
        var population = runner.Plugins.All.SelectMany(plugin => runner.Describe(plugin).Parameters)
            .Where(declared => declared.Key == "population");
        (string What, double Most)[] limits =
        [
            ("Megabytes in a scenario, champion, profile or golden", Limits.YamlBytes / Limits.Megabyte),
            ("Keys and values in one of those", Limits.YamlValues),
            ("Levels of nesting", Limits.YamlDepth),
            ("Values and characters that its aliases stand for", Limits.YamlAliasedSize),
            ("Files in a chain of `extends`", Limits.ExtendsDepth),
            ("Files that one scenario extends, in all", Limits.ExtendedFiles),
            ("Points of a scenario's variants and sweeps together", Limits.GridPoints),
            ("Genomes in a population", population.Max(declared => declared.Max)),
            ("Megabytes in a table of homing errors, or in an unpacked .npy or .mat file", Limits.TableBytes / Limits.Megabyte),
            ("Points in a file of routes or tracks", Limits.RoutePoints),
            ("Routes or animals in such a file", Limits.Routes),
            ("Columns of a table", Limits.TableColumns),
            ("Rows of titles above its header", Limits.TableTitleRows),
        ];
        var rows = limits.Select(string[] (limit) => [limit.What, FormattableString.Invariant($"{limit.Most:N0}")]);
        return Markdown.Table([["what", "at most"], .. rows]);
    }

    private static string[] Table(string[] header, string[][] rows) =>
        rows.Length == 0 ? [] : [Markdown.Table([header, .. rows])];

    private static string Text(string? text) => Markdown.Plain(text ?? "");

    private static string Code(string text) => $"`{text.Replace("|", "\\|", StringComparison.Ordinal)}`";
}
