using System.Diagnostics;
using System.Text;

namespace PiHarness.Cli.Tests;

/// <summary>A user's folder, empty at first, in which commands are typed.</summary>
internal sealed class Desk : IDisposable
{
    /// <summary>Three lines, the least that runs.</summary>
    public const string Turntable = "step: 1\nbody: ideal\ntask: turntable\n";

    /// <summary>A few noisy trials of the 2005 network, with a metric and a claim.</summary>
    public const string Homing = """
        extends: vickerstaff-2005/_agent
        trials: 40
        analyses: { trials: { use: trials } }
        metrics: { returnRate: { table: trials, column: returned, statistic: rate } }
        claims: { homes: { says: Most agents return., measure: returnRate, min: 0.5 } }

        """;

    private static readonly TimeSpan Hung = TimeSpan.FromMinutes(10);

    public static string SamplePlugins { get; } = Path.Combine(AppContext.BaseDirectory, "sample");

    public static string Dotnet { get; } = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    public TempFolder Folder { get; } = new();

    /// <summary>Everything under a folder, by its path from there, with a hash of its bytes.</summary>
    public static SortedDictionary<string, string> Contents(string folder) => new(
        Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories).ToDictionary(
            path => Path.GetRelativePath(folder, path).Replace('\\', '/'),
            path => Convert.ToHexString(System.Security.Cryptography.SHA256.HashData(File.ReadAllBytes(path)))),
        StringComparer.Ordinal);

    public static string GoldenOf(string scenario) => $"golden/{scenario}.quick.verified.txt";

    public void Scenario(string name, string text) => Folder.Write($"scenarios/{name}.yaml", text);

    /// <summary>In this process.</summary>
    public Outcome Run(params string[] arguments) => Run(arguments, onTerminal: false, CancellationToken.None);

    public Outcome Run(string[] arguments, bool onTerminal, CancellationToken cancellation)
    {
        using StringWriter output = new() { NewLine = "\n" }, errors = new() { NewLine = "\n" };
        var code = App.Run(arguments, new(Folder.Root, new(output, errors, onTerminal), cancellation));
        return new(code, output.ToString(), errors.ToString());
    }

    /// <summary>In a process of its own.</summary>
    /// <param name="variables">Each as NAME=VALUE.</param>
    public Task<Outcome> Launch(string[] variables, params string[] arguments) =>
        Start(Dotnet, [typeof(App).Assembly.Location, .. arguments], variables);

    public Task<Outcome> Start(string program, string[] arguments, params string[] variables) =>
        StartIn(Folder.Root, program, arguments, variables);

    public static async Task<Outcome> StartIn(string folder, string program, string[] arguments, params string[] variables)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach (var variable in variables.Select(variable => variable.Split('=', 2)))
        {
            start.Environment[variable[0]] = variable[1];
        }

        using var process = Process.Start(start)!;
        try
        {
            var streams = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync())
                .WaitAsync(Hung);
            await process.WaitForExitAsync();
            return new(process.ExitCode, streams[0], streams[1]);
        }
        finally
        {
            process.Kill(entireProcessTree: true);
        }
    }

    public void Dispose() => Folder.Dispose();
}
