using System.CommandLine;
using PiHarness.Host.Scenarios;
using PiHarness.Studies.Predicting;
using PiHarness.Studies.Scoring;

namespace PiHarness.Cli.Studies;

internal static class ScoreCommand
{
    public static Command Create(Shell shell)
    {
        var names = new Option<string>("--model")
        {
            Description = $"Models, separated by commas, or '{Model.All}'.",
            HelpName = "A,B…",
            DefaultValueFactory = _ => Model.All,
        };
        var fittedOn = new Option<string>("--fitted-on")
        {
            Description = "Tests to whose data you have fitted the models. They are left out of the total.",
            HelpName = "TEST,TEST…",
        };
        var command = new Command("score", "Score models against what animals do in the same experiments.") { names, fittedOn };
        var (runs, output) = (new StudyRuns(command), new StudyOutput(command));
        return shell.Handle(command, output.Before(call =>
        {
            var overrides = runs.Overrides(call);
            var models = Model.Named(call.Parsed.GetRequiredValue(names), overrides.Sets, call.Harness);
            var tests = call.Parsed.GetValue(fittedOn)?.Split(',', StringSplitOptions.TrimEntries) ?? [];
            var study = ScoreStudy.Run(
                call.Harness, models, overrides, [.. tests.Select(test => new Scalar(new(fittedOn.Name), test))],
                runs.Runner(call, output, foresees: false), call.Surroundings.Cancellation);
            output.Notes.AddRange(
                study.WithoutEffect.Select(set => $"The change {Overrides.Text(set)} changed nothing in any test."));
            output.Notes.AddRange(
                study.Results.SelectMany(result => result.Doubts, (result, doubt) => $"{result.Name}: {doubt}"));
            output.Show(call, ScoreBrief.Of(study), study.Json());
            return study.Results.All(result => result.Failure is null) ? ExitCode.Fine : ExitCode.PluginFailed;
        }));
    }
}
