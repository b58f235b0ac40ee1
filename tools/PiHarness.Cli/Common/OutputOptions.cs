using System.CommandLine;
using PiHarness.Host.Execution;
using PiHarness.Reporting;
using PiHarness.Reporting.Briefs;
using PiHarness.Reporting.Files;

namespace PiHarness.Cli;

/// <summary>The option that names a command's output folder. It knows which files there are the command's own.</summary>
internal sealed class OutputOptions : Option<string>
{
    public const string DefaultFolder = "piharness-out";

    private readonly string _owner, _default;
    private readonly string[] _names;
    private readonly Option<bool> _overwrite = new("--overwrite")
    {
        Description = "Replace files there that this command did not write.",
    };

    private PrintOptions? _print;

    /// <param name="names">The files that it always writes.</param>
    public OutputOptions(string owner, string defaultFolder, string[] names)
        : base("--out")
    {
        (_owner, _default, _names) = (owner, defaultFolder, names);
        (Description, HelpName, DefaultValueFactory) = ("Where the results go.", "DIR", _ => defaultFolder);
    }

    public static OutputOptions OfRun() => new("run", DefaultFolder, Report.Names);

    /// <summary>
    /// A command that ends without results must not leave those of its last run standing, as if they were its own.
    /// </summary>
    public static void ReportFailure(ParseResult? parsed, Surroundings surroundings, IReadOnlyList<string> reasons)
    {
        if (parsed?.CommandResult.Command.Options.OfType<OutputOptions>().FirstOrDefault() is not { _names: [_, ..] } output)
        {
            return;
        }

        try
        {
            var folder = output.Folder(parsed, surroundings);

            // This fails while another run has the folder.
            using var claim = File.Exists(folder.PathOf(".lock")) ? new RunFolder(folder.Root) : null;
            if (folder.Clear(output._names))
            {
                Report.WriteUnfinished(folder, output._names, reasons);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InputException or ArgumentException)
        {
            // The first error is the one to tell.
        }
    }

    public void AddTo(Command command, bool hasFigures = true)
    {
        command.Add(this);
        command.Add(_overwrite);
        _print = hasFigures && _names.Contains(Report.Page) ? new() : null;
        _print?.AddTo(command);
    }

    public OutputFolder Folder(Call call)
    {
        var folder = Folder(call.Parsed, call.Surroundings);
        folder.Print = _print?.Read(call.Parsed);
        return folder;
    }

    /// <summary>Comes before the work, so that a file in the way costs no time, and a kill leaves no old results.</summary>
    public OutputFolder Open(Call call)
    {
        var folder = Folder(call);
        if (folder.Clear(_names))
        {
            Report.WriteUnfinished(folder, _names, ["It is still under way, or it was killed."]);
        }

        return folder;
    }

    /// <summary>It also takes out a password that was given with --set.</summary>
    private static PathShortener Shortener(ParseResult parsed, string userFolder)
    {
        var typed = from token in parsed.Tokens
                    let path = token.Value.Split('=', 2)[^1]
                    where Path.IsPathFullyQualified(path) && Path.Exists(path)
                    let full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path))
                    let folder = Directory.Exists(full) ? full : Path.GetDirectoryName(full)!
                    let isNear = Paths.Upwards(userFolder).SkipLast(1)
                        .Any(above => Paths.IsWithin(Path.Combine(folder, "."), above))
                    select (folder, isNear ? Path.GetRelativePath(userFolder, folder) : Path.Combine("…",
                        Path.GetFileName(folder)));
        var secrets = from token in parsed.Tokens
                      let key = token.Value.Split('=')[0]
                      where key != token.Value
                          && token.Value.Split(['=', ':'], StringSplitOptions.TrimEntries)[..^1].Any(SettingGroup.IsSecret)
                      select (token.Value, $"{key}={SettingGroup.Withheld}");
        var above = Paths.Upwards(userFolder).SkipLast(2).Select(folder => (folder, Path.GetRelativePath(userFolder, folder)));
        var (carried, home) = (Host.Scenarios.Workspace.Find(userFolder, AppContext.BaseDirectory).CarriedFolder,
            Environment.GetFolderPath(Environment.SpecialFolder.UserProfile));
        return new(
            [.. secrets, (userFolder, "."), (ToolFolder.Path, "piharness"), (carried, "piharness"), .. typed, .. above,
                (home, "~")],
            Markdown.Plain);
    }

    /// <summary>It reads the words themselves, since the command line may have a mistake elsewhere.</summary>
    private OutputFolder Folder(ParseResult parsed, Surroundings surroundings) =>
        new(surroundings.PathOf(parsed.GetResult(this)?.Tokens is [.., var last] ? last.Value : _default), _owner)
        {
            Overwrite = parsed.Errors.Count == 0 && parsed.GetValue(_overwrite),
            Paths = Shortener(parsed, surroundings.Folder),
        };
}
