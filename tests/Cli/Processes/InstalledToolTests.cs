using System.Reflection;
using System.Runtime.InteropServices;

namespace PiHarness.Cli.Tests.Processes;

public sealed class InstalledToolTests
{
    private const string Carried = "vickerstaff-2005/straight-routes";

    [Fact]
    public async Task The_packed_tool_runs_what_it_carries_and_writes_into_the_users_folder_alone()
    {
        using Desk workshop = new(), user = new();
        var tool = await Install(workshop);
        var installed = Desk.Contents(workshop.Folder["tool"]);

        // The launcher finds a runtime that is not installed in the usual place by this variable.
        var runtime = $"DOTNET_ROOT={Path.GetFullPath("../../..", RuntimeEnvironment.GetRuntimeDirectory())}";
        async Task<Outcome> Piharness(params string[] arguments) => (await user.Start(tool, arguments, runtime)).ExitsWith(0);

        Assert.Equal(user.Run("list", "--json").Column("name"), (await Piharness("list", "--json")).Column("name"));
        Assert.Equal(
            ["match", "match"], (await Piharness("run", Carried, "haferlach-2007/direction-cells", "--json")).Column("golden"));
        Assert.Equal(
            [".piharness-cache", "piharness-out"],
            Directory.GetFileSystemEntries(user.Folder.Root).Select(Path.GetFileName).Order(StringComparer.Ordinal));
        Assert.Contains("<img", user.Folder.Read("piharness-out/report.html"));

        var predicted = await Piharness("predict", user.Folder.Write("route.csv", "x,y\n0,0\n3,4\n"), "--json");
        Assert.Equal(5, predicted.Rows[0].Number("trueDistance"), 1e-9);

        user.Scenario("mine", Desk.Homing);
        await Piharness("golden", "accept", "mine", Carried);
        Assert.Equal(["mine.quick.verified.txt"], Desk.Contents(user.Folder["golden"]).Keys);
        Assert.Equal(installed, Desk.Contents(workshop.Folder["tool"]));
    }

    /// <summary>
    /// Packs the build that is under test, since building again would replace files that other tests have open.
    /// </summary>
    private static async Task<string> Install(Desk workshop)
    {
        var configuration = typeof(App).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;
        var sources = workshop.Folder.Write(
            "nuget.config",
            """<configuration><packageSources><clear /><add key="own" value="packed" /></packageSources></configuration>""");
        string[] pack =
        [
            "pack", Checkout.PathTo("tools", "PiHarness.Cli"), "--no-build", "--disable-build-servers", "-m:1",
            "-c", configuration,
            "-o", workshop.Folder["packed"], $"-p:PublishDir={workshop.Folder["published"]}/",
        ];
        (await workshop.Start(Desk.Dotnet, pack)).ExitsWith(0);
        string[] install = ["tool", "install", "PiHarness", "--tool-path", "tool", "--configfile", sources];
        (await workshop.Start(Desk.Dotnet, install)).ExitsWith(0);
        return workshop.Folder["tool/piharness"];
    }
}
