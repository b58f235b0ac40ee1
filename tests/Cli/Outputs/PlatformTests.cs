namespace PiHarness.Cli.Tests.Outputs;

/// <summary>A copy of the tool without its native libraries stands for a platform on which they do not load.</summary>
public sealed class PlatformTests : IDisposable
{
    private readonly UserFolder user = new();

    public void Dispose() => user.Dispose();

    [FactIf(Available.Unix)]
    public async Task Without_Skia_the_results_are_kept_and_without_SQLite_a_bag_is_refused_in_a_line()
    {
        File.Delete(Path.Combine(user.CopyTool(), "runtimes"));
        Task<Outcome> Type(string line) => user.RunProgram(ChildProcess.Dotnet, ["tool/PiHarness.Cli.dll", .. line.Split(' ')]);
        user.Scenario("s", Turntable + "analyses.t: trace\nfigures.f: { title: F, table: t }");
        user.Write("a.db3", "SQLite format 3\0" + new string('\0', 1000));

        Assert.Contains("Skia cannot be loaded", (await Type("run s --seed 1")).ExitsWith(0).Errors);
        Assert.Equal(["f.csv"], user.FilesIn("piharness-out/plots/s"));
        Assert.Contains("digest", user.Read("piharness-out/results.json"));
        (await Type("trace inspect a.db3")).IsRefused("SQLite cannot be loaded");
    }
}
