using System.Runtime.InteropServices;
using Microsoft.Extensions.DependencyInjection;

namespace PiHarness.Cli.Tests.Plugins;

/// <summary>These start processes, since Windows would not let this one delete a plugin that it has loaded.</summary>
public sealed class LoadingTests : IDisposable
{
    private static readonly System.Reflection.AssemblyName Contract = typeof(PluginAttribute).Assembly.GetName();
    private static readonly Version Ours = Contract.Version!;
    private static readonly string Sample = Path.Combine(TestPlugins.Sample, "SamplePlugin.dll");
    private static readonly string Native = Path.Combine(TestPlugins.Native, "NativePlugin.dll");

    private readonly UserFolder user = new();

    [Fact]
    public async Task A_plugin_is_found_in_the_build_folder_of_its_project_beside_files_that_are_no_plugins()
    {
        Copy(Sample, "mine/bin/Debug/net10.0/SamplePlugin.dll");
        Copy(Sample, "mine/obj/Debug/net10.0/SamplePlugin.dll");
        user.Write("mine/bin/Debug/net10.0/Broken.dll", "not a program");

        var list = (await List()).ExitsWith(0);

        Assert.Contains("echo", list.Column("name"));
        Assert.Matches(@"\Awarning: .*Broken\.dll: this is no assembly.*\n\z", list.Errors);
    }

    [Fact]
    public async Task A_stray_library_is_named_and_passed_over()
    {
        Copy(Sample, "mine/SamplePlugin.dll");
        Copy(typeof(Assert).Assembly.Location, "mine/Stray.dll");

        Assert.Matches(@"\Awarning: .*Stray\.dll: it holds no plugin.*\n\z", (await List()).ExitsWith(0).Errors);
    }

    [Fact]
    public async Task Of_a_projects_builds_the_newest_counts_and_a_folder_that_is_named_twice_loads_once()
    {
        user.Write("mine/Mine.csproj", "");
        File.SetLastWriteTime(Copy(Native, "mine/bin/Debug/net10.0/Mine.dll"), DateTime.Now.AddDays(1));
        File.SetLastWriteTime(Copy(Sample, "mine/bin/Release/net10.0/Mine.dll"), DateTime.Now.AddDays(2));

        var list = (await user.Launch([], "list", "plugins", "--json", "--plugins", "mine", "--plugins", ".")).ExitsWith(0);

        Assert.Single(list.Column("name"), "echo");
        Assert.Equal("", list.Errors);
    }

    [Fact]
    public async Task Assemblies_of_one_name_in_two_folders_both_load()
    {
        Copy(Sample, "mine/a/Plugin.dll");
        Copy(Path.Combine(TestPlugins.Flawed, "FlawedPlugins.dll"), "mine/b/Plugin.dll");

        Assert.Empty(((string[])["echo", "leaks"]).Except((await List()).ExitsWith(0).Column("name")));
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 0)]
    public async Task A_plugin_built_on_a_newer_contract_is_named_with_both_versions_and_the_others_still_load(
        int major, int minor)
    {
        var newer = new Version(Ours.Major + major, Ours.Minor + minor, 0);
        Assemblies.SetReference(Copy(Sample, "mine/SamplePlugin.dll"), Contract.Name!, newer);

        var list = (await List()).ExitsWith(3);

        Assert.Matches($@"SamplePlugin\.dll: .*version {newer.ToString(2)} .* has {Ours.ToString(2)}\.", list.Errors);
        Assert.Contains("sam", list.Column("name"));
    }

    [Fact]
    public async Task A_plugin_built_on_a_later_patch_of_the_contract_loads()
    {
        Assemblies.SetReference(
            Copy(Sample, "mine/SamplePlugin.dll"), Contract.Name!, new(Ours.Major, Ours.Minor, Ours.Build + 1));

        Assert.Contains("echo", (await List()).ExitsWith(0).Column("name"));
    }

    [Fact]
    public async Task The_hosts_contracts_are_used_in_place_of_newer_copies_beside_a_plugin()
    {
        Copy(Sample, "mine/SamplePlugin.dll");
        foreach (var shared in new[] { typeof(PluginAttribute).Assembly.Location, typeof(IServiceCollection).Assembly.Location })
        {
            Assemblies.SetVersion(Copy(shared, $"mine/{Path.GetFileName(shared)}"), new(99, 0, 0));
        }

        Assert.Contains("echo", (await List()).ExitsWith(0).Column("name"));
    }

    [Fact]
    public async Task A_dependency_that_is_missing_is_named_in_one_line()
    {
        Assemblies.SetReference(Copy(Sample, "mine/SamplePlugin.dll"), "System.Runtime", new(99, 0, 0));

        Assert.Matches(@"\Aerror: .*SamplePlugin\.dll: .*System\.Runtime, Version=99.*\n\z", (await List()).ExitsWith(3).Errors);
    }

    [Fact]
    public async Task A_name_that_is_taken_is_reported_with_both_files()
    {
        Copy(
            Path.Combine(AppContext.BaseDirectory, "plugins/PiHarness.Plugins.Hardware/PiHarness.Plugins.Hardware.dll"),
            "mine/Bodies.dll");

        Assert.Matches(
            @"Bodies\.dll: the hardware 'ideal' is already defined by .*Hardware\.dll", (await List()).ExitsWith(3).Errors);
    }

    [Fact]
    public async Task A_project_that_was_never_built_is_told_to_build()
    {
        user.Write("mine/Mine.cs", "");

        Assert.Contains("dotnet build", (await List()).ExitsWith(3).Errors);
    }

    [FactIf(Available.Unix, "the runtime's own native library to stand in for a plugin's")]
    public async Task A_native_library_is_found_under_runtimes_and_its_lack_is_named_before_the_run()
    {
        var ending = OperatingSystem.IsMacOS() ? "dylib" : "so";
        var platform = $"{(OperatingSystem.IsMacOS() ? "osx" : "linux")}-{RuntimeInformation.ProcessArchitecture.Word()}";
        Copy(Native, "mine/NativePlugin.dll");
        var library = Copy(
            Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), $"libSystem.Native.{ending}"),
            $"mine/runtimes/{platform}/native/libodometer.{ending}");
        user.Scenario(
            "native", Turntable + "analyses.process: { use: process-id }\nmetrics.id: { table: process, column: id }");
        Task<Outcome> Run() => user.Launch([], "run", "native", "--seed", "1", "--json", "--plugins", "mine");

        Assert.InRange((await Run()).ExitsWith(0).Rows[0]["metrics"]!.Number("id"), 1, int.MaxValue);
        File.Delete(library);

        Assert.Matches($@"\Aerror: .*NativePlugin\.dll: .*'odometer'.* {platform}\b", (await Run()).ExitsWith(3).Errors);
    }

    public void Dispose() => user.Dispose();

    private Task<Outcome> List() => user.Launch([], "list", "plugins", "--json", "--plugins", "mine");

    private string Copy(string file, string name)
    {
        File.Copy(file, user.Write(name, ""), overwrite: true);
        return user[name];
    }
}
