using System.CommandLine;
using PiHarness.Cli.Terminal;
using PiHarness.Host.Runs;
using PiHarness.Host.Scenarios;
using PiHarness.Reporting;

namespace PiHarness.Cli.Commands;

internal static class RunCommand
{
    public static Command Create(Shell shell)
    {
        var command = new Command("run", "Run scenarios, check their goldens, judge their claims and write the report.");
        var suite = new SuiteOptions(command);
        var seed = new Option<long?>("--seed") { Description = "Another seed. The goldens then do not apply.", HelpName = "N" };
        var sets = SuiteOptions.NewSet("compass=linear");
        var folder = new Option<string>("--out")
        {
            Description = "Where the results go.",
            HelpName = "DIR",
            DefaultValueFactory = _ => "piharness-out",
        };
        var requireGolden = new Option<bool>("--require-golden") { Description = "Count a skipped golden as a failure." };
        var noCache = new Option<bool>("--no-cache")
        {
            Description = "Compute everything afresh. This release keeps no cache, so every run does.",
        };
        var resume = new Option<bool>("--resume") { Description = "Go on from the checkpoints in the output folder." };
        var interval = new Option<double>("--checkpoint-seconds")
        {
            Description = "The time between checkpoints.",
            HelpName = "S",
            DefaultValueFactory = _ => 20,
            CustomParser = typed => Numbers.Real(new(new("--checkpoint-seconds"), typed.Tokens[0].Value)) is >= 0 and var seconds
                ? seconds
                : throw new Place("--checkpoint-seconds").Error("give 0 or more."),
        };
        Array.ForEach<Option>([seed, sets, folder, resume, interval, requireGolden, noCache], command.Add);

        return shell.Handle(command, call =>
        {
            var output = call.PathOf(call.Parsed.GetRequiredValue(folder));
            using var claimed = new RunFolder(output)
            {
                Resume = call.Parsed.GetValue(resume),
                CheckpointSeconds = call.Parsed.GetValue(interval),
            };
            if (claimed is { Resume: true, HasCheckpoints: false })
            {
                call.Screen.Note($"note: there are no checkpoints in {output}, so the run starts afresh.");
            }

            var run = suite.Run(call, new()
            {
                Overrides = new(
                    Tier.Quick, call.Parsed.GetValue(seed), [.. (call.Parsed.GetValue(sets) ?? []).Select(Overrides.Set)]),
                RequireGolden = call.Parsed.GetValue(requireGolden),
                Folder = claimed,
            });
            Report.Write(run, output, suite.Threads(call));
            if (call.WantsJson)
            {
                call.Screen.Output.Write(ResultsJson.Text(run));
            }
            else
            {
                RunSummary.Show(run, call.Screen);
                call.Screen.Say($"Report: {Path.Combine(output, "report.html")}");
            }

            return SuiteOptions.CodeOf(run);
        });
    }
}
