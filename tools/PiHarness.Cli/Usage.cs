using System.CommandLine;
using System.CommandLine.Parsing;

namespace PiHarness.Cli;

/// <summary>Words the mistakes in a command line.</summary>
internal static class Usage
{
    public static void RefuseMistakes(ParseResult parsed)
    {
        var commands = new List<Command>();
        for (var result = parsed.CommandResult; result is not null; result = result.Parent as CommandResult)
        {
            commands.Insert(0, result.Command);
        }

        var place = new Place(string.Join(' ', commands.Select(command => command.Name)));

        // The parser would take a mistyped option for a scenario's name.
        var loose = parsed.CommandResult.Children
            .OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens)
            .Select(token => token.Value);
        var words = loose.Concat(parsed.UnmatchedTokens);
        if (words.FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal)) is { } option)
        {
            throw place.Error(
                Spelling.Unknown("option", option, commands.SelectMany(command => command.Options).Select(known => known.Name)));
        }

        if (parsed.UnmatchedTokens is [var word, ..] && commands[^1].Subcommands.Count > 0)
        {
            throw place.Error(Spelling.Unknown("command", word, commands[^1].Subcommands.Select(command => command.Name)));
        }

        if (parsed.Errors is [var error, ..])
        {
            throw place.Error($"{error.Message.ReplaceLineEndings(" ")} See '{place} --help'.");
        }
    }
}
