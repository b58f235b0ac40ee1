using System.Globalization;
using System.Reflection;
using System.Runtime.InteropServices;
using PiHarness.Experiments;
using PiHarness.Experiments.Plugins;
using PiHarness.Experiments.Processes;
using PiHarness.Host.Scenarios;
using PiHarness.Robots.Driving;
using PiHarness.Testing;

namespace PiHarness.Cli;

/// <summary>This program, started by itself to run plugins. It is no command for users.</summary>
internal static class PluginHost
{
    public const string Word = "--serve-plugins", Check = "check";

    private const string Command = "command";

    public static ChildRunner Start(Workspace workspace, int patience, Surroundings surroundings)
    {
        // A program that has its own launcher is started by that, and otherwise by the 'dotnet' of the runtime that is in use.
        var own = typeof(PluginHost).Assembly;
        var hasLauncher = Assembly.GetEntryAssembly() == own
            && Path.GetFileNameWithoutExtension(Environment.ProcessPath) != "dotnet";
        string[] words =
            [Word, patience.ToString(CultureInfo.InvariantCulture), workspace.UserFolder, .. workspace.PluginFolders];
        var dotnet = Path.GetFullPath(
            $"../../../dotnet{(OperatingSystem.IsWindows() ? ".exe" : "")}", RuntimeEnvironment.GetRuntimeDirectory());
        var (program, arguments) = hasLauncher ? (Environment.ProcessPath!, words) : (dotnet, [own.Location, .. words]);
        return new(program, arguments, surroundings.Screen.Note, surroundings.Cancellation);
    }

    /// <returns>Its exit code.</returns>
    public static int RunCommand(ChildRunner child, string[] arguments, Surroundings surroundings)
    {
        var named = child.Plugins.Own.Where(plugin => arguments.Contains(plugin.Name));
        var (code, output) = child.Call<CommandRequest, CommandAnswer>(
            Command, () => new(arguments, surroundings.Folder), PluginList.InWords(named), mayRepeat: false);
        surroundings.Screen.Output.Write(output);
        return code;
    }

    /// <param name="arguments">Those of <see cref="Start"/>, and the name of the pipe.</param>
    /// <param name="runCommand">Runs a whole command line.</param>
    public static int Serve(string[] arguments, Func<string[], Surroundings, int> runCommand)
    {
        var workspace = Workspace.Find(arguments[2], AppContext.BaseDirectory) with { PluginFolders = arguments[3..^1] };
        var ports = new SerialPorts();
        var catalog = new Lazy<PluginCatalog>(() => new(workspace.UserFolder, workspace.PluginFolders, ports));
        var runner = new Lazy<LocalRunner>(() => new(catalog.Value));
        var server = new PluginServer(TimeSpan.FromSeconds(int.Parse(arguments[1], CultureInfo.InvariantCulture)));
        server.Offer(runner);
        server.On<CheckRequest, PluginReport>(Check, (request, _, cancellation) =>
            new PluginChecker(new(workspace, runner.Value), catalog.Value, request.Scenario, cancellation)
                .Check(catalog.Value.Find(request.Kind, request.Name)!, timed: true));
        server.On<CommandRequest, CommandAnswer>(Command, (request, _, cancellation) =>
        {
            using var output = new StringWriter();
            var code = runCommand(request.Arguments, new(request.Folder, new(output, Console.Error, false), cancellation));
            return new(code, output.ToString());
        });

        // A plugin that reads the console must not wait for the host's silence.
        var fromHost = Console.OpenStandardInput();
        Console.SetIn(TextReader.Null);
        server.Serve(arguments[^1], fromHost.CopyToAsync(Stream.Null));
        ports.Dispose();

        // A thread that a plugin has started would keep the process alive.
        Environment.Exit(0);
        return 0;
    }

    internal sealed record CheckRequest(PluginKind Kind, string Name, string? Scenario);

    internal sealed record CommandRequest(string[] Arguments, string Folder);

    internal sealed record CommandAnswer(int Code, string Output);
}
