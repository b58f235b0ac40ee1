using PiHarness.Experiments.Running;

namespace PiHarness.Studies.Probing;

/// <summary>
/// How a cell's spikes are told from its course, since a rule does not declare them. A spike is a jump of one signal, within one
/// step and by more than half of that signal's range: a rise of the output, or else the reset of a state.
/// </summary>
/// <param name="State">Null for the output.</param>
/// <param name="Jump">The least change that counts, with its sign.</param>
public sealed record SpikeRule(string? State, double Jump)
{
    /// <summary>Noise makes such jumps too, but in a large share of the steps and in both directions.</summary>
    private const double MaxShareOfSteps = 0.2;

    public string InWords => $"a step in which {(State is null ? "the output" : $"'{State}'")} "
        + $"{(Jump > 0 ? "rises" : "falls")} by more than {Wording.Quantity(Math.Abs(Jump))}";

    /// <returns>Null if nothing in the recording looks like a spike.</returns>
    public static SpikeRule? Of(Recording recording)
    {
        static double HalfRange(double[] values) => (values.Max() - values.Min()) / 2;

        // Whatever follows its input at once jumps when that does, and at the start.
        bool Fits(SpikeRule rule) => rule.Jump != 0 && rule.Steps(recording) is var steps
            && steps.Count <= MaxShareOfSteps * recording.Time.Length
            && steps.Exists(step => step > 1 && recording.Input[step] == recording.Input[step - 1]);
        var rise = new SpikeRule(null, HalfRange(recording.Output));
        var isPulsed = recording.Output.Distinct().Take(3).Count() == 2;
        SpikeRule[] resets = [.. recording.States.Select(state => new SpikeRule(state.Key, -HalfRange(state.Values)))];
        return resets.Prepend(isPulsed ? rise : null).Append(rise).OfType<SpikeRule>().FirstOrDefault(Fits);
    }

    /// <summary>The time at the end of each step that holds a spike.</summary>
    public List<double> Times(Recording recording) => Steps(recording).ConvertAll(step => recording.Time[step]);

    private List<int> Steps(Recording recording)
    {
        var values = State is null ? recording.Output : recording.States.First(state => state.Key == State).Values;
        return [.. Enumerable.Range(1, values.Length - 1).Where(step => (values[step] - values[step - 1]) / Jump > 1)];
    }
}
