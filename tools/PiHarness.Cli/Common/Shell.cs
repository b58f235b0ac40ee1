using System.CommandLine;
using PiHarness.Cli.Terminal;
using PiHarness.Experiments;
using PiHarness.Experiments.Plugins;
using PiHarness.Host.Scenarios;
using PiHarness.Robots.Driving;

namespace PiHarness.Cli;

/// <summary>What a command is handed when it runs.</summary>
/// <param name="Factory">
/// For the commands that work on a plugin itself: its checks, its speed, or the robot that it drives.
/// </param>
internal sealed record Call(ParseResult Parsed, Harness Harness, PluginFactory Factory, Surroundings Surroundings, bool WantsJson)
{
    public PluginList Plugins => Harness.Runner.Plugins;

    public Screen Screen => Surroundings.Screen;

    /// <summary>A path that the user typed, as the process must open it.</summary>
    public string PathOf(string typed) =>
        Surroundings.Folder == Environment.CurrentDirectory ? typed : Path.GetFullPath(typed, Surroundings.Folder);
}

/// <summary>The options that every command takes, and the start and end that every command shares.</summary>
internal sealed class Shell(Surroundings surroundings)
{
    public Option<string[]> Plugins { get; } = new("--plugins")
    {
        Description = "A folder with more plugins: projects, builds or Python models. Repeatable.",
        HelpName = "DIR",
        Recursive = true,
    };

    public Option<bool> Json { get; } =
        new("--json") { Description = "Print one JSON document, and progress on stderr.", Recursive = true };

    public Command Handle(Command command, Func<Call, ExitCode> action)
    {
        command.SetAction(parsed => Run(parsed, action));
        return command;
    }

    public Workspace WorkspaceOf(ParseResult parsed) =>
        Workspace.Find(surroundings.Folder, AppContext.BaseDirectory) with { PluginFolders = parsed.GetValue(Plugins) ?? [] };

    /// <param name="pluginFolders">Loaded as if they had been named with --plugins.</param>
    public int Run(ParseResult parsed, Func<Call, ExitCode> action, params string[] pluginFolders)
    {
        var workspace = WorkspaceOf(parsed);
        workspace = workspace with { PluginFolders = [.. workspace.PluginFolders, .. pluginFolders] };
        using var ports = new SerialPorts();
        using var catalog = new PluginCatalog(workspace.UserFolder, workspace.PluginFolders, ports);
        using var factory = new PluginFactory(catalog, surroundings.Cancellation);
        foreach (var problem in catalog.List.Problems)
        {
            surroundings.Screen.Note($"error: {problem}");
        }

        foreach (var warning in catalog.List.Warnings)
        {
            surroundings.Screen.Note($"warning: {warning}");
        }

        // The plugins that did load still do their work, but a script must learn that one did not.
        var call = new Call(parsed, new(workspace, new LocalRunner(catalog)), factory, surroundings, parsed.GetValue(Json));
        try
        {
            var code = action(call);
            return (int)(catalog.List.Problems.Count > 0 ? ExitCode.PluginFailed : code);
        }
        catch (InputException error) when (catalog.List.Problems.Count > 0)
        {
            // The input most likely names the plugin that did not load.
            call.Screen.Fail(error, call.WantsJson);
            return (int)ExitCode.PluginFailed;
        }
    }
}
