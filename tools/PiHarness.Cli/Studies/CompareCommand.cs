using System.CommandLine;
using PiHarness.Studies.Comparing;

namespace PiHarness.Cli.Studies;

internal static class CompareCommand
{
    private const int MostSeeds = 10_000;

    public static Command Create(Shell shell)
    {
        var subjects = new Argument<string[]>("SCENARIO|DIR DIR")
        {
            Description = "A scenario to vary, or two output folders of which the first is the baseline.",
            Arity = new(1, 2),
        };
        var vary = new Option<string[]>("--vary") { Description = "A key and its values. Several make a grid.", HelpName = "KEY=A,B…" };
        var seeds = new Option<int?>("--seeds") { Description = "How many seeds or, for an evolution, replicates.", HelpName = "N" };
        var evaluations = new Option<long?>("--evaluations") { Description = "The budget of each replicate of an evolution.", HelpName = "N" };
        var metrics = new Option<string>("--metric") { Description = "What to compare; the scenario's headline by default.", HelpName = "A,B…" };
        var better = new Option<Direction?>("--better") { Description = "Which way the metric improves.", HelpName = "higher|lower" };
        var margin = new Option<string>("--margin") { Description = "The difference that counts as none; 5% by default.", HelpName = "MARGIN" };
        var gate = new Option<string>("--fail-if-worse") { Description = "Exit with 1 if a variant is worse by more than this.", HelpName = "MARGIN" };
        var command = new Command("compare", "Compare variants on the same trials, or two runs with each other.")
        {
            subjects, vary, seeds, evaluations, metrics, better, margin, gate,
        };
        var (runs, output) = (new StudyRuns(command), new StudyOutput(command));
        return shell.Handle(command, call =>
        {
            Margin? MarginOf(Option<string> option) =>
                call.Parsed.GetValue(option) is { } text ? Margin.Parse(text, new($"{option.Name} {text}")) : null;
            var rules = new Rules
            {
                Metrics = [.. call.Parsed.GetValue(metrics)?.Split(',', StringSplitOptions.TrimEntries).Distinct() ?? []],
                Better = call.Parsed.GetValue(better),
                Margin = MarginOf(margin),
                Gate = MarginOf(gate),
            };
            var comparison = (call.Parsed.GetRequiredValue(subjects), call.Parsed.GetValue(vary) ?? []) switch
            {
                ([var before, var after], []) => FolderStudy.Run($"{after} against {before}", call.PathOf(before), call.PathOf(after), rules),
                ([var scenario], [_, ..] axes) => new VariantStudy(runs.Request(call, scenario), Variation.Parse(axes), rules)
                {
                    Seeds = Bounds.Within(call, seeds, 1, MostSeeds),
                    Evaluations = Bounds.Within(call, evaluations, 1, long.MaxValue),
                }.Run(call.Harness, runs.Runner(call, output)),
                _ => throw new Place("compare").Error("give one scenario with --vary KEY=A,B, or two output folders without it."),
            };
            output.Show(call, ComparisonBrief.Of(comparison), ComparisonJson.Of(comparison));
            return comparison.Failed.Count > 0 ? ExitCode.PluginFailed : comparison.FailsGate ? ExitCode.CheckFailed : ExitCode.Fine;
        });
    }
}
