using System.Reflection;
using System.Runtime.InteropServices;

namespace PiHarness.Cli.Tests.Authoring;

/// <summary>
/// The packages of the build under test, and the tool installed from them: outside the checkout, and read-only.
/// </summary>
public sealed class InstalledTool : IAsyncLifetime, IDisposable
{
    private readonly Desk _workshop = new();

    public string Packages => _workshop.Folder["packed"];

    /// <summary>Its path has spaces and an accent.</summary>
    public string Folder => _workshop.Folder["tool"];

    /// <summary>Does not build again, since that would replace files that other tests have open.</summary>
    public async Task InitializeAsync()
    {
        var configuration = typeof(App).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;
        string[] pack =
        [
            "pack", Checkout.PathTo("PiHarness.sln"), "--no-build", "--disable-build-servers", "-m:1",
            "-c", configuration, "-o", Packages, $"-p:PublishDir={_workshop.Folder["published"]}/",
        ];
        (await _workshop.Start(Desk.Dotnet, pack)).ExitsWith(0);
        (await _workshop.Start(Desk.Dotnet, ["tool", "install", "PiHarness", "--tool-path", "tool", "--source", Packages]))
            .ExitsWith(0);
        SetReadOnly(true);
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose()
    {
        SetReadOnly(false);
        _workshop.Dispose();
    }

    /// <summary>Runs <c>piharness</c> or <c>dotnet</c> as a user would, with the tool on the PATH.</summary>
    internal Task<Outcome> Type(string folder, params string[] words) => Desk.StartIn(
        folder,
        words[0] == "dotnet" ? Desk.Dotnet : Path.Combine(Folder, words[0]),
        words[1..],
        $"DOTNET_ROOT={Path.GetFullPath("../../..", RuntimeEnvironment.GetRuntimeDirectory())}",
        $"PATH={Folder}{Path.PathSeparator}{Environment.GetEnvironmentVariable("PATH")}",
        "MSBUILDDISABLENODEREUSE=1",
        "DiffEngine_Disabled=true");

    private void SetReadOnly(bool isReadOnly)
    {
        var entries =
            Directory.Exists(Folder) ? new DirectoryInfo(Folder).GetFileSystemInfos("*", SearchOption.AllDirectories) : [];
        foreach (var entry in entries.Where(entry => entry.LinkTarget is null))
        {
            entry.Attributes =
                isReadOnly ? entry.Attributes | FileAttributes.ReadOnly : entry.Attributes & ~FileAttributes.ReadOnly;
        }
    }
}
