using PiHarness.Engine.Networks;
using PiHarness.Experiments.Plugins;
using PiHarness.Experiments.Specs;

namespace PiHarness.Experiments.Running;

/// <summary>A cell's or a link's course under a clamp. Element 0 is its start, and element n follows its nth step.</summary>
/// <param name="Input">What it was given in that step.</param>
public sealed record Recording(
    double[] Time, double[] Input, double[] Output, IReadOnlyList<(string Key, double[] Values)> States);

/// <summary>Drives one cell or link outside any network, with an input that depends on time alone.</summary>
public sealed class Clamp
{
    private readonly Rule _rule;
    private readonly Dictionary<string, double> _values = [];

    /// <param name="sets">Parameters. The others take their defaults.</param>
    /// <exception cref="InputException">It is no rule that takes steps, or a parameter is wrong.</exception>
    public Clamp(Scalar name, IEnumerable<Field> sets, PluginFactory factory)
    {
        var entry = factory.Catalog.Get(PluginKind.Neuron, name);
        _rule = factory.RulesOf(entry) is [var own, ..] && (own.IsCell || own.IsModulated || own.IsPlastic)
            ? own
            : throw name.Place.Error(entry.IsRule
                ? $"'{name.Text}' keeps its first weight, so there is nothing to probe."
                : $"'{name.Text}' is a whole model, and no single cell or link. Try 'predict' or 'replay'.");
        ProblemList.ForEach(sets, set => _values[set.Key] = Binder.Number(
            set.Value,
            set.Key,
            _rule.Parameters.FirstOrDefault(parameter => parameter.Key == set.Key)?.Facts
                ?? throw Binder.UnknownKey(set, $"parameter of '{name.Text}'", _rule.Parameters.Select(each => each.Key))));
        try
        {
            LoneUnit.Check(_rule);
        }
        catch (MisfitException misfit)
        {
            throw name.Place.Error(misfit.Message);
        }
    }

    public bool IsCell => _rule.IsCell;

    /// <summary>Whether it learns from its two ends. The input is then the activity at its source.</summary>
    public bool IsPlastic => _rule.IsPlastic;

    public bool IsModulated => _rule.IsModulated;

    public bool HasNoise => _rule.HasNoise;

    /// <summary>For a plastic link: the activity at its target.</summary>
    public double Post { get; set; }

    /// <summary>For a link that is both plastic and modulated: the sum over the links onto it.</summary>
    public double Modulation { get; set; }

    public long Seed { get; set; }

    /// <param name="input">By time. It is asked for the middle of each step.</param>
    /// <exception cref="PluginException">The rule failed.</exception>
    public Recording Run(Func<double, double> input, double step, int steps, CancellationToken cancellation)
    {
        var unit = new Named<LoneUnit>(_rule.Name, new(_rule, _values, step, StreamKey.FromSeed(Seed)));
        double[] Row() => new double[steps + 1];
        var recording = new Recording(Row(), Row(), Row(), [.. unit.Instance.States.Select(state => (state.Key, Row()))]);
        for (var done = 0; done <= steps; done++)
        {
            cancellation.ThrowIfCancellationRequested();
            var given = recording.Input[done] = input(Math.Max(0.5, done - 0.5) * step);
            recording.Time[done] = done * step;
            recording.Output[done] = done == 0
                ? unit.Instance.Output
                : unit.Call(each => each.Step(IsPlastic ? Modulation : given, pre: given, Post));
            foreach (var (state, recorded) in unit.Instance.States.Zip(recording.States))
            {
                recorded.Values[done] = state.Value;
            }
        }

        return recording;
    }
}
