using System.CommandLine;
using System.Text.Json.Nodes;
using PiHarness.Host.Scenarios;

namespace PiHarness.Cli.Commands;

internal static class DescribeCommand
{
    public static Command Create(Shell shell)
    {
        var name = new Argument<string>("NAME") { Description = "A plugin, a scenario or a scenario's file." };
        var tier = SuiteOptions.NewTier();
        var command = new Command("describe", "Show a plugin's parameters, or a scenario's settings, readings and claims.")
        {
            name,
            tier,
        };
        return shell.Handle(command, call =>
        {
            var (harness, wanted) = (call.Harness, call.Parsed.GetRequiredValue(name));
            var overrides = Overrides.None with { Tier = call.Parsed.GetValue(tier) };
            IDescription description = harness.Runner.Plugins.All.FirstOrDefault(plugin => plugin.Name == wanted) is { } found
                ? new PluginDescription(found, harness.Runner.Describe(found).Parameters)
                : new ScenarioDescription(harness.Loader.Load(new(FileOf(wanted, harness), overrides)), harness);
            if (call.WantsJson)
            {
                call.Screen.Say(description.ToJson());
            }
            else
            {
                description.Show(call.Screen);
            }

            return ExitCode.Fine;
        });
    }

    private static ScenarioFile FileOf(string name, Harness harness)
    {
        if (harness.Loader.Models.FileOf(name) is { } model)
        {
            throw new Place(name).Error($"this model is a file, so read it there: {harness.Workspace.Shorten(model)}");
        }

        var scenarios = harness.Workspace.AllScenarios().Select(file => file.Name).ToList();
        if (name.IndexOfAny(['/', '\\', '.', '*']) < 0 && !scenarios.Exists(known => known.Split('/').Contains(name)))
        {
            var plugins = harness.Runner.Plugins.All.Select(plugin => plugin.Name);
            throw new Place(name).Error(Spelling.Unknown("plugin or scenario", name, plugins.Concat(scenarios)));
        }

        var files = harness.Workspace.Select([name]);
        return files.Count == 1 ? files[0] : throw new Place(name).Error($"name one scenario, such as '{files[0].Name}'.");
    }
}

internal interface IDescription
{
    JsonObject ToJson();

    void Show(Terminal.Screen screen);
}
