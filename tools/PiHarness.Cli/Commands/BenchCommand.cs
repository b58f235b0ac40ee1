using System.CommandLine;
using System.Text.Json.Nodes;
using PiHarness.Cli.Bench;
using PiHarness.Cli.Terminal;

namespace PiHarness.Cli.Commands;

internal static class BenchCommand
{
    public static Command Create(Shell shell)
    {
        var rounds = new Option<int>("--rounds")
        {
            Description = "How often each pair is timed.",
            HelpName = "N",
            DefaultValueFactory = _ => 7,
        };
        var names = new Argument<string[]>("RATIO")
        {
            Description = "The ratios, or the starts of their names; all by default.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var neuron = new Option<string>("--neuron")
        {
            Description = "Time only this neuron plugin, against the built-in one of the 2005 network.",
            HelpName = "NAME",
        };
        var scenario = new Option<string>("--scenario")
        {
            Description = "Time only the trials of this scenario's first variant, on one thread.",
            HelpName = "NAME|FILE",
        };
        return shell.HandleWhole(
            new("bench", "Time the engine against the plain scalar reference.") { names, rounds, neuron, scenario }, call =>
        {
            var count = call.Parsed.GetValue(rounds) is >= 1 and <= 1000 and var asked
                ? asked
                : throw new Place(rounds.Name).Error("give a number from 1 to 1000.");
            var results = new List<RaceResult>();
            var races = new Races(call.Harness, call.Factory, call.Surroundings.Cancellation);
            if (call.Parsed.GetValue(scenario) is { } own)
            {
                return call.Parsed.GetValue(neuron) is null && call.Parsed.GetValue(names) is null or []
                    ? Show(own, Race.Alone(races.TrialsOf(own), count), call)
                    : throw new Place(scenario.Name).Error("this times one scenario alone. Leave out the ratios and --neuron.");
            }

            var chosen = call.Parsed.GetValue(neuron) is { } rival
                ? [races.Of(rival)]
                : Chosen([.. races.All()], call.Parsed.GetValue(names) ?? []);
            foreach (var (name, create) in chosen)
            {
                call.Screen.Note($"timing {name}");
                results.Add(create().Run(name, count, call.Surroundings.Cancellation));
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

    private static List<(string Name, Func<Race> Create)> Chosen(List<(string Name, Func<Race> Create)> races, string[] starts) =>
        Array.Find(starts, start => !races.Exists(race => race.Name.StartsWith(start, StringComparison.Ordinal))) is { } unknown
            ? throw new Place(unknown).Error(Spelling.Unknown("ratio", unknown, races.Select(race => race.Name)))
            : races.FindAll(
                race => starts.Length == 0 || starts.Any(start => race.Name.StartsWith(start, StringComparison.Ordinal)));

    private static ExitCode Show(string scenario, double nanoseconds, Call call)
    {
        if (call.WantsJson)
        {
            call.Screen.Say(new JsonObject { ["vectorBits"] = Machine.VectorBits, ["nanosecondsPerStep"] = nanoseconds });
        }
        else
        {
            call.Screen.Say($"{scenario} takes {Wording.Quantity(nanoseconds, "ns")} for each step of one agent.");
        }

        return ExitCode.Fine;
    }

    private static void Show(List<RaceResult> results, Screen screen)
    {
        static string Figure(double value) => FormattableString.Invariant($"{value:0.00}");
        screen.Say(FormattableString.Invariant(
            $"{Machine.Processor}, {Machine.VectorBits}-bit vectors, {Wording.Count(Environment.ProcessorCount, "core")}"));
        screen.Columns(results
            .Select(race => new[]
            {
                race.Name,
                Figure(race.Ratio),
                $"{Figure(race.Lowest)} to {Figure(race.Highest)}",
                $"{Figure(race.Ours)} against {Figure(race.Baseline)}",
            })
            .Prepend(["ratio", "median", "spread", "ns per agent-step"]));
    }

    private static JsonObject ToJson(List<RaceResult> results)
    {
        JsonObject ByName(Func<RaceResult, JsonNode?> value) =>
            new(results.Select(race => KeyValuePair.Create(race.Name, value(race))));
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
