using System.Reflection;
using System.Runtime.InteropServices;

namespace PiHarness.Cli.Tests.Authoring;

/// <summary>
/// The packages of the build under test, and the tool installed from them: outside the checkout, and read-only.
/// </summary>
public sealed class InstalledTool : IAsyncLifetime, IDisposable
{
    private readonly UserFolder _user = new();

    public string Packages => _user["packed"];

    /// <summary>Its path has spaces and an accent.</summary>
    public string Folder => _user["tool"];

    /// <summary>Does not build again, since that would replace files that other tests have open.</summary>
    public async Task InitializeAsync()
    {
        var configuration = typeof(App).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;
        string[] pack =
        [
            "pack", Checkout.PathTo("PiHarness.sln"), "--no-build", "--disable-build-servers", "-m:1",
            "-c", configuration, "-o", Packages, $"-p:PublishDir={_user["published"]}/",
        ];
        (await _user.RunProgram(ChildProcess.Dotnet, pack)).ExitsWith(0);
        string[] install = ["tool", "install", "PiHarness", "--tool-path", "tool", "--source", Packages];
        (await _user.RunProgram(ChildProcess.Dotnet, install)).ExitsWith(0);
        SetReadOnly(true);
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose()
    {
        SetReadOnly(false);
        _user.Dispose();
    }

    /// <summary>Runs <c>piharness</c> or <c>dotnet</c> as a user would, with the tool on the PATH.</summary>
    internal Task<Outcome> Type(string folder, params string[] words) => ChildProcess.Run(
        folder,
        words[0] == "dotnet" ? ChildProcess.Dotnet : Path.Combine(Folder, words[0]),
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
