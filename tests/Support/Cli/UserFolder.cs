using PiHarness.Cli;

namespace PiHarness.Tests.Support;

/// <summary>A user's folder, empty at first, in which commands are typed.</summary>
internal sealed class UserFolder : TempFolder
{
    /// <summary>The folder of plugins that <see cref="Type"/> and <see cref="Start"/> name by default.</summary>
    public string? Plugins { get; init; }

    private static string Tool => typeof(App).Assembly.Location;

    public static string GoldenOf(string scenario) => $"golden/{scenario}.quick.verified.txt";

    public void Scenario(string name, string text) => Write($"scenarios/{name}.yaml", text);

    /// <summary>Puts a copy of the tool into the folder "tool", with links in place of its folders.</summary>
    public string CopyTool()
    {
        var tool = Directory.CreateDirectory(this["tool"]).FullName;
        foreach (var entry in new DirectoryInfo(AppContext.BaseDirectory).EnumerateFileSystemInfos())
        {
            var copy = Path.Combine(tool, entry.Name);
            _ = entry is FileInfo file ? file.CopyTo(copy) : File.CreateSymbolicLink(copy, entry.FullName);
        }

        return tool;
    }

    /// <summary>In this process.</summary>
    public Outcome Run(params string[] arguments) => Run(arguments, onTerminal: false, CancellationToken.None);

    public Outcome Run(string[] arguments, bool onTerminal, CancellationToken cancellation)
    {
        using StringWriter output = new() { NewLine = "\n" }, errors = new() { NewLine = "\n" };
        var code = App.Run(arguments, new(Root, new(output, errors, onTerminal), cancellation));
        return new(code, output.ToString(), errors.ToString());
    }

    /// <summary>
    /// A line of words, with --json and the plugins. These run in this process too, which spares a second of start-up.
    /// </summary>
    public Outcome Type(string command, string? plugins = null) => Run([.. Arguments(command, plugins), "--in-process"]);

    /// <summary>As <see cref="Type"/>, but in a process that runs while the test goes on.</summary>
    /// <param name="slowFrom">The generation from which the selection 'announcer' holds evolutions back.</param>
    /// <param name="shell">POSIX commands that set the process up.</param>
    /// <param name="password">Of Redis.</param>
    public ChildProcess Start(
        string command, int? slowFrom = null, string? plugins = null, string? shell = null, string? password = null)
    {
        string[] words = [ChildProcess.Dotnet, Tool, .. Arguments(command, plugins)];
        words = shell is null ? words : ["sh", "-c", $"{shell}; exec \"$@\"", "sh", .. words];
        return new(
            Root, words[0], words[1..],
            Variable("SLOW_FROM_GENERATION", slowFrom), Variable("PIHARNESS_REDIS_PASSWORD", password));
    }

    /// <summary>With these arguments alone, in a process that runs while the test goes on.</summary>
    public ChildProcess Start(string[] arguments) => new(Root, ChildProcess.Dotnet, [Tool, .. arguments]);

    /// <summary>In a process of its own, to its end.</summary>
    /// <param name="variables">Each as NAME=VALUE.</param>
    public Task<Outcome> Launch(string[] variables, params string[] arguments) =>
        RunProgram(ChildProcess.Dotnet, [Tool, .. arguments], variables);

    public Task<Outcome> RunProgram(string program, string[] arguments, params string[] variables) =>
        ChildProcess.Run(Root, program, arguments, variables);

    private static string Variable(string name, object? value) =>
        value is null ? name : FormattableString.Invariant($"{name}={value}");

    private string[] Arguments(string command, string? plugins) => (plugins ?? Plugins) is { } folder
        ? [.. command.Split(' '), "--plugins", folder, "--json"]
        : [.. command.Split(' '), "--json"];
}
