using PiHarness.Engine.Evolution;
using PiHarness.Experiments.Plugins;
using PiHarness.Experiments.Running;
using PiHarness.Experiments.Specs;
using PiHarness.Host.Planning;
using PiHarness.Host.Scenarios;
using PiHarness.Input;
using PiHarness.Robots;
using PiHarness.Robots.Reading;
using PiHarness.Testing;

namespace PiHarness.Tests.Support;

/// <summary>The host that a project's tests share, and all that helpers take from its insides.</summary>
internal static class Hosts
{
    private static readonly Lazy<TestHost> Shared = new(() => new(TestPlugins.All));

    /// <summary>With the built-in plugins and all the project's <see cref="TestPlugins"/>.</summary>
    public static TestHost SharedHost => Shared.Value;

    /// <summary>The one problem for which a scenario is refused.</summary>
    public static Problem Refusal(string scenario, params string[] sets) =>
        Assert.Single(Assert.Throws<InputException>(() => SharedHost.Run(scenario, sets)).Problems);

    public static IEnumerable<string> BuiltIn(PluginKind kind) =>
        SharedHost.Catalog.Entries.Where(entry => entry.Kind == kind && entry.IsBuiltIn).Select(entry => entry.Name);

    /// <summary>Of the first variant.</summary>
    public static Experiment ExperimentOf(string scenario, params string[] sets)
    {
        var loaded = SharedHost.Load(scenario, sets);
        return new(loaded.Variants[0].Experiment, loaded.Data.Tables, new(SharedHost.Catalog));
    }

    /// <summary>Of the first replicate of the first variant.</summary>
    public static EvolutionPlan PlanOf(string scenario, params string[] sets)
    {
        var loaded = SharedHost.Load(scenario, sets);
        var units = Replicates.Of(loaded, loaded.Variants[0], new(SharedHost.Harness.Workspace));
        return new Recipe(units[0], new(SharedHost.Catalog)).NewPlan();
    }

    public static RobotProfile LoadProfile(string name, params string[] sets) => Profiles.Load(
        new(default, name), Checkout.Root, sets.Select(Overrides.Set), SharedHost.Harness.Workspace.Folders,
        SharedHost.Harness.Runner.Drive);

    /// <summary>A robot's driver, odometer or emulator.</summary>
    public static T NewPlugin<T>(string name, params string[] sets) =>
        new PluginFactory(SharedHost.Catalog).Robots.Create<T>(new(default, name), sets.Select(Overrides.Set)).Instance;
}
