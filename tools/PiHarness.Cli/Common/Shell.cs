using System.CommandLine;
using System.Diagnostics;
using PiHarness.Cli.Terminal;
using PiHarness.Experiments;
using PiHarness.Experiments.Plugins;
using PiHarness.Experiments.Processes;
using PiHarness.Host.Scenarios;
using PiHarness.Robots.Driving;

namespace PiHarness.Cli;

/// <summary>What a command is handed when it runs.</summary>
internal sealed record Call(ParseResult Parsed, Harness Harness, Surroundings Surroundings, bool WantsJson)
{
    /// <summary>
    /// For the commands that work on a plugin itself, such as a robot's driver. Null if plugins are in another process.
    /// </summary>
    public PluginFactory? Local { get; init; }

    /// <summary>The process that holds the user's plugins, if there is one.</summary>
    public ChildRunner? Child { get; init; }

    public PluginFactory Factory => Local ?? throw new InvalidOperationException("The command must load its plugins itself.");

    public PluginList Plugins => Harness.Runner.Plugins;

    public Screen Screen => Surroundings.Screen;

    public string PathOf(string typed) => Surroundings.PathOf(typed);
}

/// <summary>The options that every command takes, and the start and end that every command shares.</summary>
internal sealed class Shell(Surroundings surroundings)
{
    private const int DefaultTimeout = 30;

    private readonly HashSet<Command> _withoutLabFile = [];

    public Option<string[]> Plugins { get; } = new("--plugins")
    {
        Description =
            "A folder with more plugins: projects, builds or Python models. Repeatable; or list them in piharness.yaml.",
        HelpName = "DIR",
        Recursive = true,
    };

    public Option<int?> Timeout { get; } = new("--plugin-timeout")
    {
        Description = FormattableString.Invariant(
            $"How long one call of a plugin may take before it counts as hung; {DefaultTimeout} by default."),
        HelpName = "S",
        Recursive = true,
    };

    public Option<bool> InProcess { get; } = new("--in-process")
    {
        Description = "Run plugins in this process, unwatched, so that a debugger or a profiler can be attached.",
        Recursive = true,
    };

    public Option<bool> Json { get; } =
        new("--json") { Description = "Print one JSON document, and progress on stderr.", Recursive = true };

    public Command Handle(Command command, Func<Call, ExitCode> action)
    {
        command.SetAction(parsed => Run(parsed, action, mayUseChild: true));
        return command;
    }

    /// <summary>For a command that needs <see cref="Call.Factory"/>. With a user's plugins it runs in the child.</summary>
    public Command HandleWhole(Command command, Func<Call, ExitCode> action)
    {
        command.SetAction(parsed =>
        {
            using var child = StartChild(parsed, WorkspaceOf(parsed));
            return child is null
                ? Run(parsed, action, mayUseChild: false)
                : PluginHost.RunCommand(child, [InProcess.Name, .. parsed.Tokens.Select(token => token.Value)], surroundings);
        });
        return command;
    }

    /// <summary>For a command that needs <see cref="Call.Factory"/>, and may hold a port or a robot.</summary>
    public Command HandleHere(Command command, Func<Call, ExitCode> action)
    {
        command.SetAction(parsed => Run(parsed, action, mayUseChild: false));
        return command;
    }

    /// <summary>For a command that must work while the lab's plugins are unbuilt, or that names its own.</summary>
    public Command WithoutLabFile(Command command)
    {
        _withoutLabFile.Add(command);
        return command;
    }

    public Workspace WorkspaceOf(ParseResult parsed)
    {
        var typed =
            Workspace.Find(surroundings.Folder, AppContext.BaseDirectory) with { PluginFolders = parsed.GetValue(Plugins) ?? [] };
        return _withoutLabFile.Contains(parsed.CommandResult.Command) ? typed : typed.WithLabFile();
    }

    /// <param name="pluginFolders">Loaded as if they had been named with --plugins.</param>
    public int Run(ParseResult parsed, Func<Call, ExitCode> action, bool mayUseChild, params string[] pluginFolders)
    {
        var workspace = WorkspaceOf(parsed);
        workspace = workspace with { PluginFolders = [.. workspace.PluginFolders, .. pluginFolders] };
        using var ports = new SerialPorts();

        // The two processes load their plugins side by side.
        var folders = mayUseChild && NeedsChild(parsed, workspace) ? [] : workspace.PluginFolders;
        var loading = Task.Run(() => new PluginCatalog(workspace.UserFolder, folders, ports));
        using var child = mayUseChild ? StartChild(parsed, workspace) : null;
        using var catalog = loading.GetAwaiter().GetResult();
        if (child is not null)
        {
            var split = new SplitRunner(new(catalog), child);
            return Run(new(parsed, new(workspace, split), surroundings, parsed.GetValue(Json)) { Child = child }, action);
        }

        using var factory = new PluginFactory(catalog, surroundings.Cancellation);
        return Run(
            new(parsed, new(workspace, new LocalRunner(catalog)), surroundings, parsed.GetValue(Json)) { Local = factory },
            action);
    }

    private ChildRunner? StartChild(ParseResult parsed, Workspace workspace)
    {
        var timeout = (parsed.GetValue(Timeout) ?? DefaultTimeout) is >= 1 and var seconds
            ? seconds
            : throw new Place(Timeout.Name).Error("give 1 or more.");
        return NeedsChild(parsed, workspace) ? PluginHost.Start(workspace, timeout, surroundings) : null;
    }

    private bool NeedsChild(ParseResult parsed, Workspace workspace) =>
        workspace.PluginFolders.Count > 0 && !parsed.GetValue(InProcess) && !Debugger.IsAttached;

    private static int Run(Call call, Func<Call, ExitCode> action)
    {
        var plugins = call.Plugins;
        plugins.Problems.ToList().ForEach(problem => call.Screen.Note($"error: {problem}"));
        plugins.StaleBuilds.Concat(plugins.Warnings).ToList().ForEach(warning => call.Screen.Note($"warning: {warning}"));

        // The plugins that did load still do their work, but a script must learn that one did not.
        try
        {
            var code = action(call);
            return (int)(plugins.Problems.Count > 0 ? ExitCode.PluginFailed : code);
        }
        catch (InputException error) when (plugins.Problems.Count > 0)
        {
            // The input most likely names the plugin that did not load.
            call.Screen.Fail(error, call.WantsJson);
            OutputOptions.ReportFailure(
                call.Parsed, call.Surroundings, [.. plugins.Problems.Concat(error.Problems).Select(each => $"{each}")]);
            return (int)ExitCode.PluginFailed;
        }
    }
}
