using System.IO.Compression;
using PiHarness.Cli.Tests.Docs;
using PiHarness.Experiments.Specs;

namespace PiHarness.Cli.Tests.Authoring;

public sealed class InstalledToolTests(InstalledTool tool) : IClassFixture<InstalledTool>, IDisposable
{
    private const string Carried = "vickerstaff-2005/straight-routes";

    private readonly UserFolder user = new();

    [Fact]
    public async Task The_packed_tool_runs_what_it_carries_and_writes_into_the_users_folder_alone()
    {
        var installed = TempFolder.Contents(tool.Folder);

        Assert.Equal(user.Run("list", "--json").Column("name"), (await Type("piharness list --json")).Column("name"));
        Assert.Equal(
            ["match", "match"], (await Type($"piharness run {Carried} haferlach-2007/direction-cells --json")).Column("golden"));
        Assert.Equal(
            [".piharness-cache", "piharness-out"],
            Directory.GetFileSystemEntries(user.Root).Select(Path.GetFileName).Order(StringComparer.Ordinal));
        Assert.Contains("<img", user.Read("piharness-out/report.html"));

        user.Write("route.csv", "x,y\n0,0\n3,4\n");
        Assert.Equal(5, (await Type("piharness predict route.csv --json")).Rows[0].Number("trueDistance"), 1e-9);

        user.Scenario("mine", Homing);
        await Type($"piharness golden accept mine {Carried}");
        Assert.Equal(["mine.quick.verified.txt"], TempFolder.Contents(user["golden"]).Keys);
        Assert.Equal(installed, TempFolder.Contents(tool.Folder));
    }

    /// <summary>The first is the walk of six commands.</summary>
    [Theory]
    [InlineData("tutorial-model")]
    [InlineData("tutorial-lab")]
    [InlineData("tutorial-spiking")]
    public Task A_tutorial_works_in_an_empty_folder(string page) => new Manual(user.Root, tool.Type).Follow(page);

    [FactIf(Available.Python)]
    public Task The_page_on_plugins_works_in_an_empty_folder() => new Manual(user.Root, tool.Type).Follow("plugins");

    /// <summary>A scaffold's own tests assert the same. They are one file for all kinds, which the first tutorial runs.</summary>
    [Fact]
    public async Task A_scaffold_of_each_kind_builds_passes_the_checks_and_bears_out_its_claim()
    {
        string[] kinds = [.. Enum.GetValues<PluginKind>().Select(kind => kind.Word()), "model", "synapse", "spiking"];
        string[] names = [.. kinds.Select(kind => $"my-{kind}").Order()];
        foreach (var kind in kinds)
        {
            await Type($"piharness new plugin {kind} my-{kind}");
        }

        await Build(names);

        var checks = await Type("piharness check-plugin . --json");
        Assert.Equal(names, checks.Column("name").Order());
        Assert.All(checks.Rows, row => Assert.InRange(row["speed"]!.Number("ratio"), double.Epsilon, double.MaxValue));
        Assert.Equal("", checks.Errors);
        Assert.Equal(
            names.Select(_ => "reproduced"),
            (await Type($"piharness run {string.Join(' ', names)} --plugins . --seed 1 --json")).Rows
                .Select(row => row["claims"]![0]!.Text("verdict")));
    }

    [Fact]
    public async Task Two_plugins_with_different_versions_of_one_library_both_work_and_a_stale_build_is_named()
    {
        string[] names = ["old", "young"];
        foreach (var (version, name) in names.Index())
        {
            await Type($"piharness new plugin sensor {name}");
            var project = Directory.GetFiles(user[name], "*.csproj").Single();
            user.Write($"units{version}/Units.csproj", $"""
                <Project Sdk="Microsoft.NET.Sdk">
                  <PropertyGroup><TargetFramework>net10.0</TargetFramework><Version>{version + 1}.0.0</Version></PropertyGroup>
                </Project>
                """);
            user.Write(
                $"units{version}/Units.cs", $"public static class Units {{ public static int {name}() => {version + 1}; }}");
            Edit(project, "<ItemGroup>", $"""<ItemGroup><ProjectReference Include="../units{version}/Units.csproj" />""");
            var call = $"rig.Measure(rig.Name, initial: Units.{name}());";
            Edit(Path.ChangeExtension(project, "cs"), "_heading = rig", $"{call} _heading = rig");
        }

        user.Scenario("both", Turntable + """
            sensors: { old: old, young: young }
            analyses.trials: { use: trials, measures: [old, young] }
            metrics: { old: { table: trials, column: old }, young: { table: trials, column: young } }
            """);
        await Build(names);
        File.AppendAllText(user["old/Old.cs"], "\n");

        var run = await Type("piharness run both --plugins old --plugins young --seed 1 --json");

        Assert.Equal([1, 2], names.Select(run.Rows[0]["metrics"]!.Number));
        Assert.Matches(@"\Awarning: .*Old\.dll: this build is older than Old\.cs\. Run 'dotnet build'.*\nboth: done", run.Errors);
    }

    [Fact]
    public async Task A_scaffold_finds_the_tool_on_the_path_when_it_is_no_longer_where_it_was()
    {
        await Type("piharness new plugin neuron moved");
        Edit(user["moved/PiHarness.local.props"], "'))", "/elsewhere'))");

        await Type("dotnet build moved");

        Assert.Equal(["Moved.dll"], Directory.GetFiles(user["moved/bin/Debug/net10.0"], "*.dll").Select(Path.GetFileName));
    }

    [Theory]
    [InlineData("PiHarness", "tools/net10.0/any/PiHarness.Abstractions.xml", "tools/net10.0/any/python/piharness.py")]
    [InlineData("PiHarness.Abstractions", "lib/net10.0/PiHarness.Abstractions.xml")]
    [InlineData("PiHarness.Testing", "lib/net10.0/PiHarness.Testing.xml", "build/PiHarness.Testing.targets")]
    public void A_package_has_its_licence_its_readme_and_its_docs(string package, params string[] files)
    {
        using var zip = ZipFile.OpenRead(Path.Combine(tool.Packages, $"{package}.{Host.Harness.Version}.nupkg"));
        using var nuspec = new StreamReader(zip.GetEntry($"{package}.nuspec")!.Open());

        Assert.Empty(files.Concat(["LICENSE", "README.md"]).Except(zip.Entries.Select(entry => entry.FullName)));
        Assert.Contains("<license type=\"expression\">MIT</license>", nuspec.ReadToEnd());
    }

    public void Dispose() => user.Dispose();

    private static void Edit(string path, string before, string after)
    {
        Assert.Contains(before, File.ReadAllText(path));
        File.WriteAllText(path, File.ReadAllText(path).Replace(before, after));
    }

    private async Task<Outcome> Type(string line) => (await tool.Type(user.Root, line.Split(' '))).ExitsWith(0);

    /// <summary>In one call, which saves starting the SDK for each.</summary>
    private Task<Outcome> Build(string[] plugins)
    {
        var projects = plugins.SelectMany(name => Directory.GetFiles(user[name], "*.csproj"));
        user.Write(
            "all.slnx", $"<Solution>{string.Concat(projects.Select(path => $"<Project Path=\"{path}\" />"))}</Solution>");
        return Type("dotnet build all.slnx -warnaserror");
    }
}
