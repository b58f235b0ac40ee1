using PiHarness.Experiments;
using PiHarness.Experiments.Plugins;
using PiHarness.Experiments.Units;
using PiHarness.Host;
using PiHarness.Robots.Driving;

namespace PiHarness.Tests.Support;

/// <summary>The host as a command in a user's folder has it, for tests that drive it directly.</summary>
internal sealed class UserHost(string folder, params string[] plugins) : IDisposable
{
    private readonly PluginCatalog _catalog = new(folder, plugins, new SerialPorts());

    public LocalRunner Runner => new(_catalog);

    /// <summary>A new one has read no file yet.</summary>
    public Harness NewHarness(IPluginRunner? runner = null) => new(new(folder, Checkout.Root), runner ?? Runner);

    public void Dispose() => _catalog.Dispose();
}
