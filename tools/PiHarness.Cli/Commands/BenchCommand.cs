using System.CommandLine;
using System.Text.Json.Nodes;
using PiHarness.Cli.Bench;
using PiHarness.Cli.Terminal;

namespace PiHarness.Cli.Commands;

internal static class BenchCommand
{
    public static Command Create(Shell shell)
    {
        var rounds = new Option<int>("--rounds") { Description = "How often each pair is timed.", HelpName = "N", DefaultValueFactory = _ => 7 };
        return shell.Handle(new("bench", "Time the engine against the plain scalar reference.") { rounds }, call =>
        {
            var count = call.Parsed.GetValue(rounds) is >= 1 and <= 1000 and var asked ? asked : throw new Place(rounds.Name).Error("give a number from 1 to 1000.");
            var results = new List<RaceResult>();
            foreach (var race in new Races(call.Harness).All())
            {
                call.Screen.Note($"timing {race.Name}");
                results.Add(race.Run(count, call.Surroundings.Cancellation));
            }

            if (call.WantsJson)
            {
                call.Screen.Say(ToJson(results));
            }
            else
            {
                Show(results, call.Screen);
            }

            return ExitCode.Fine;
        });
    }

    private static void Show(List<RaceResult> results, Screen screen)
    {
        static string Figure(double value) => FormattableString.Invariant($"{value:0.00}");
        screen.Say(FormattableString.Invariant($"{Machine.Processor}, {Machine.VectorBits}-bit vectors, {Wording.Count(Environment.ProcessorCount, "core")}"));
        screen.Columns(results
            .Select(race => new[] { race.Name, Figure(race.Ratio), $"{Figure(race.Lowest)} to {Figure(race.Highest)}", $"{Figure(race.Ours)} against {Figure(race.Baseline)}" })
            .Prepend(["ratio", "median", "spread", "ns per agent-step"]));
    }

    private static JsonObject ToJson(List<RaceResult> results)
    {
        JsonObject ByName(Func<RaceResult, JsonNode?> value) => new(results.Select(race => KeyValuePair.Create(race.Name, value(race))));
        return new()
        {
            ["processor"] = Machine.Processor,
            ["vectorBits"] = Machine.VectorBits,
            ["ratios"] = ByName(race => race.Ratio),
            ["spread"] = ByName(race => new JsonArray(race.Lowest, race.Highest)),
            ["nanosecondsPerStep"] = ByName(race => new JsonObject { ["ours"] = race.Ours, ["baseline"] = race.Baseline }),
        };
    }
}
