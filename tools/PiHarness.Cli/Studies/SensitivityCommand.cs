using System.CommandLine;
using PiHarness.Studies.Sensitivity;

namespace PiHarness.Cli.Studies;

internal static class SensitivityCommand
{
    private const int UsualPoints = 3, MostPoints = 100;

    public static Command Create(Shell shell)
    {
        var scenario = new Argument<string>("SCENARIO") { Description = "A scenario's name or file." };
        var points = new Option<int?>("--points") { Description = "Values to try in each range, its ends included; 3 by default.", HelpName = "N" };
        var command = new Command("sensitivity", "Move each open reading over its range, and show which verdicts survive.") { scenario, points };
        var (runs, output) = (new StudyRuns(command), new StudyOutput(command));
        return shell.Handle(command, call =>
        {
            var study = SensitivityStudy.Run(
                call.Harness, runs.Request(call, call.Parsed.GetRequiredValue(scenario)),
                Bounds.Within(call, points, 2, MostPoints) ?? UsualPoints, runs.Runner(call, output));
            output.Show(call, SensitivityBrief.Of(study), SensitivityBrief.Json(study));
            return study.Probes.Any(probe => probe.Result.Failure is not null) ? ExitCode.PluginFailed : ExitCode.Fine;
        });
    }
}
