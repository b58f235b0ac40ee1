using System.CommandLine;
using PiHarness.Studies.Sensitivity;

namespace PiHarness.Cli.Studies;

internal static class SensitivityCommand
{
    private const int DefaultPoints = 3, MaxPoints = 100;

    public static Command Create(Shell shell)
    {
        var scenario = new Argument<string>("SCENARIO") { Description = "A scenario's name or file." };
        var points = Options.New<int?>("--points", "N", "Values to try in each range, its ends included; 3 by default.");
        var command = new Command("sensitivity", "Move each open reading over its range, and show which verdicts survive.")
        {
            scenario, points,
        };
        var (runs, output) = (new StudyRuns(command), new StudyOutput(command));
        return shell.Handle(command, output.Before(call =>
        {
            var request = runs.Request(call, call.Parsed.GetRequiredValue(scenario));
            var count = Bounds.Within(call, points, 2, MaxPoints) ?? DefaultPoints;
            var study = SensitivityStudy.Run(call.Harness, request, count, runs.Runner(call, output));
            output.Show(call, SensitivityBrief.Of(study), SensitivityBrief.Json(study));
            return study.HasFailed ? ExitCode.PluginFailed : ExitCode.Fine;
        }));
    }
}
