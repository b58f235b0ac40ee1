using System.CommandLine;
using System.Text.Json.Nodes;
using PiHarness.Cli.Terminal;
using PiHarness.Host.Assessment;
using PiHarness.Host.Execution;

namespace PiHarness.Cli.Commands;

internal static class GoldenCommand
{
    public static Command Create(Shell shell) => new("golden", "Review and accept changes to the goldens.")
    {
        Verb(shell, new("diff", "Run scenarios, and show each value that differs from its golden."), accept: false),
        Verb(shell, new("accept", "Run scenarios, and keep their results as the goldens, under ./golden."), accept: true),
    };

    private static Command Verb(Shell shell, Command command, bool accept)
    {
        var suite = new SuiteOptions(command);
        var from = new Option<string>("--from")
        {
            Description = "The --out folder of a run, whose evolutions need not be run again.",
            HelpName = "DIR",
        };
        command.Add(from);
        return shell.Handle(command, call =>
        {
            if (accept && call.Plugins.StaleBuilds.Count > 0)
            {
                throw new InputException(call.Plugins.StaleBuilds);
            }

            using var folder = call.Parsed.GetValue(from) is { } typed ? Finished(call.PathOf(typed)) : null;
            var run = suite.Run(call, new() { Folder = folder });
            var store = new GoldenStore(call.Harness.Workspace, suite.TierOf(call));
            var written = new Dictionary<string, string>();
            var results = suite.Files(call).Zip(run.Scenarios);
            foreach (var (file, result) in results.Where(pair => accept && store.IsOutdated(pair.First, pair.Second.Golden)))
            {
                store.Accept(file, result);
                written[file.Name] = call.Harness.Workspace.Shorten(store.PathOf(file));
            }

            if (call.WantsJson)
            {
                call.Screen.Say(
                    Json.List(run.Scenarios, scenario => ToJson(scenario, written.GetValueOrDefault(scenario.Name))));
            }
            else
            {
                Show(run, written, call.Screen);
            }

            return SuiteOptions.CodeOf(run) is var code && accept && code == ExitCode.CheckFailed ? ExitCode.Fine : code;
        });
    }

    private static RunFolder Finished(string path) => Directory.Exists(path)
        ? new(path) { Resume = true }
        : throw new Place($"--from {path}").Error("there is no such folder. Give the --out folder of a run.");

    private static void Show(RunResult run, Dictionary<string, string> written, Screen screen)
    {
        GoldenCheck Advised(ScenarioResult scenario) =>
            written.TryGetValue(scenario.Name, out var path)
                ? scenario.Golden with { Advice = $"Accepted into {path}" }
                : scenario.Golden;
        RunSummary.ShowGoldens(
            run with { Scenarios = [.. run.Scenarios.Select(scenario => scenario with { Golden = Advised(scenario) })] }, screen);
        var matching =
            run.Scenarios.Count(scenario => scenario.Golden.Status == GoldenStatus.Match && !written.ContainsKey(scenario.Name));
        screen.Say(written.Count > 0
            ? FormattableString.Invariant($"{Wording.Count(written.Count, "golden")} written; {matching} matched already.")
            : FormattableString.Invariant($"{matching} of {Wording.Count(run.Scenarios.Count, "golden")} matched."));
    }

    private static JsonObject ToJson(ScenarioResult scenario, string? written) => new()
    {
        ["name"] = scenario.Name,
        ["golden"] = scenario.Golden.Status.Word(),
        ["changes"] = Json.List(scenario.Golden.Changes, change => new JsonObject
        {
            ["key"] = change.Key,
            ["before"] = change.Before,
            ["after"] = change.After,
            ["exceedsNoise"] = change.ExceedsNoise,
        }),
        ["written"] = written,
    };
}
