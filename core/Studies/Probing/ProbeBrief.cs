using System.Text.Json.Nodes;
using static PiHarness.Results.Json;

namespace PiHarness.Studies.Probing;

/// <summary>Puts a probe into words, pictures and JSON.</summary>
public static class ProbeBrief
{
    private const int MaxListed = 20;

    /// <summary>
    /// Half the step changes a result if it moves a spike by this share of its time, or the output of its range.
    /// </summary>
    private const double Tolerance = 0.02;

    public static Brief Of(Probe probe)
    {
        var (recording, spikes) = (probe.Recording, probe.Spikes);
        var lead = probe.NotFinite is { } fault ? $"In '{probe.Name}', {fault}. Try a shorter --step."
            : probe.SpikeRule is null ? $"'{probe.Name}' ends at {Wording.Quantity(recording.Output[^1])}."
                + (probe.Clamp.IsCell ? " Nothing in its course looks like a spike." : "")
            : $"'{probe.Name}' fires {Wording.Count(spikes.Count, "spike")} in a time of {Wording.Quantity(recording.Time[^1])}.";
        var signals = recording.States.Prepend((Key: probe.Clamp.IsCell ? "output" : "weight", Values: recording.Output))
            .ToList();
        var values = Courses.Ranges("Values", signals.Select(signal => (signal.Key, (IReadOnlyList<double>)signal.Values)));
        BriefSection[] ofSpikes = probe.SpikeRule is not { } rule ? [] :
        [
            new("Spikes")
            {
                Text =
                [
                    spikes is [] ? "None." : $"At {Wording.Some(spikes.ConvertAll(time => Wording.Quantity(time)), MaxListed)}.",
                    $"A spike is {rule.InWords}.",
                ],
            },
        ];
        Figure[] figures =
        [
            .. signals.Append((Key: "input", Values: recording.Input))
                .Select((signal, index) => Courses.Of(signal.Key, index, recording.Time, signal.Values)),
            new XyFigure(
                new("steady input"),
                new(probe.SpikeRule is null ? $"{signals[0].Key} at the end" : "spikes in a unit of time"),
                [new("", SeriesStyle.Line, probe.Curve), new("", SeriesStyle.Points, probe.Curve)])
            {
                Id = "curve",
                Title = probe.SpikeRule is null ? "Response by input" : "The f–I curve: rate by input",
            },
        ];
        return new(
            $"Probe of {probe.Name}", lead, [values, .. ofSpikes, new("Half the step") { Text = [HalfStep(probe).Words] }],
            figures);
    }

    public static JsonObject Json(Probe probe) => new()
    {
        ["formatVersion"] = 1,
        ["time"] = Numbers(probe.Recording.Time),
        ["input"] = Numbers(probe.Recording.Input),
        ["output"] = Numbers(probe.Recording.Output),
        ["states"] = new JsonObject(
            probe.Recording.States.Select(state => KeyValuePair.Create(state.Key, (JsonNode?)Numbers(state.Values)))),
        ["spikes"] = Numbers(probe.Spikes),
        ["spikeRule"] = probe.SpikeRule?.InWords,
        ["halfStep"] = new JsonObject
        {
            ["changes"] = HalfStep(probe).Changes,
            ["spikes"] = Numbers(probe.HalvedSpikes),
            ["explanation"] = HalfStep(probe).Words,
        },
        ["curve"] = List(probe.Curve, point => new JsonObject { ["input"] = Number(point.X), ["response"] = Number(point.Y) }),
    };

    private static JsonArray Numbers(IEnumerable<double> values) => List(values, value => Number(value));

    /// <returns>Whether it changes the result; null if that cannot be told.</returns>
    private static (bool? Changes, string Words) HalfStep(Probe probe)
    {
        const string Mend = " Shorten --step until it no longer does.";
        var (spikes, finer, whole) = (probe.Spikes, probe.HalvedSpikes, probe.Recording.Output);
        if (probe.NotFinite is not null)
        {
            var staysFinite = probe.Halved.Output.All(double.IsFinite);
            return (true, staysFinite ? "At half the step the output stays finite." : "That fails too.");
        }

        if (probe.Clamp.HasNoise)
        {
            var count = probe.SpikeRule is null
                ? ""
                : $" It gave {Wording.Count(finer.Count, "spike")} in place of {Wording.Quantity(spikes.Count)}.";
            return (null, $"Half the step meets other noise, so the two cannot be compared.{count} Set the noise to 0 to test "
                + "the step.");
        }

        if (spikes.Count != finer.Count)
        {
            return (true, $"Half the step changes the spikes, from {Wording.Quantity(spikes.Count)} to "
                + $"{Wording.Quantity(finer.Count)}.{Mend}");
        }

        var gap = whole.Index().Max(each => Math.Abs(each.Item - probe.Halved.Output[2 * each.Index]));
        var (moved, changes) = spikes is []
            ? ($"the output by at most {Wording.Quantity(gap)}", !(gap <= Tolerance * (whole.Max() - whole.Min())))
            : ($"no spike by more than {Wording.Quantity(spikes.Zip(finer, (a, b) => Math.Abs(a - b)).Max())}",
                spikes.Zip(finer).Any(
                    pair => Math.Abs(pair.First - pair.Second) > Math.Max(Tolerance * pair.First, 2 * probe.Step)));
        return (changes, $"Half the step {(changes ? "changes" : "does not change")} the result: it moves "
            + $"{moved}.{(changes ? Mend : "")}");
    }
}
