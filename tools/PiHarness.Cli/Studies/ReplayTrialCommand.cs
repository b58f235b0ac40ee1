using System.CommandLine;
using PiHarness.Host.Scenarios;
using PiHarness.Studies.Probing;

namespace PiHarness.Cli.Studies;

internal static class ReplayTrialCommand
{
    public static Command Create(Shell shell)
    {
        var scenario = new Argument<string>("SCENARIO") { Description = "Its name or its file." };
        var trial = Options.New<int?>("--trial", "N", "The trial, counted from 0 as in the tables; the first by default.");
        var variant = Options.New<string>("--variant", "NAME", "The variant; that of the headline by default.");
        var replicate = Options.New<int?>("--replicate", "N", "Whose stored champion; the best one's by default.");
        var every = Options.New<int?>("--every", "N", "Steps between two rows; 1 by default.");
        var (seed, sets) =
            (Options.New<long?>("--seed", "N", "Another seed than the scenario's."), SuiteOptions.NewSet("neuron=my-cell"));
        var command = new Command("replay", "Run one trial of a scenario again, and write every signal in every step.")
        {
            scenario, trial, variant, replicate, every, seed, sets,
        };
        var output = new StudyOutput(command, TrialReplay.SignalsTable);
        return shell.Handle(command, output.Before(call =>
        {
            var changes = new Overrides(
                Tier.Quick, call.Parsed.GetValue(seed), SuiteOptions.Sets(call, sets));
            var replay = TrialReplay.Run(
                call.Harness,
                new(StudyRuns.OneFile(call, call.Parsed.GetRequiredValue(scenario)), changes),
                call.Parsed.GetValue(variant),
                call.Parsed.GetValue(replicate),
                call.Parsed.GetValue(trial) ?? 0,
                Bounds.Within(call, every, 1, int.MaxValue) ?? 1,
                call.Surroundings.Cancellation);
            output.Show(call, replay.ToBrief(), replay.ToJson());
            return ExitCode.Fine;
        }));
    }
}
