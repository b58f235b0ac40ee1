using PiHarness.Engine.Frames;

namespace PiHarness.Engine.Networks;

/// <summary>One cell or link outside any network, stepped by its own methods, with its noise and its delays.</summary>
public sealed unsafe class LoneUnit
{
    private readonly Rule _rule;
    private readonly AlignedMemory _memory;
    private readonly double _step;
    private readonly (int Field, int Steps)[] _delays;
    private readonly List<double> _inputs = new(64);

    /// <param name="values">Parameters that are left out take their defaults.</param>
    public LoneUnit(Rule rule, IReadOnlyDictionary<string, double> values, double step)
    {
        (_rule, _memory, _step) = (rule, new(rule.Memory.Slots), step);
        var fields = Array.ConvertAll(
            rule.Fields, field => field.Facts is null ? field.Initial : values.GetValueOrDefault(field.Key, field.Facts.Default));
        var delays = new List<(int, int)>();
        foreach (var (index, field) in rule.Fields.Index().Where(each => each.Item.Delay is not null))
        {
            var by = Array.FindIndex(rule.Fields, other => other.Key == field.Delay);
            delays.Add((index, (int)Math.Clamp(Math.Round(fields[by] / step), 1, int.MaxValue)));
            fields[by] = delays[^1].Item2 * step;
        }

        (_delays, Output) = ([.. delays], rule.Start(fields));
        foreach (var (index, field) in rule.Fields.Index())
        {
            _memory.First[Rule.FirstFieldSlot + index] =
                field.Noise is null ? fields[index] : default(UnitStreams).CounterOf(field);
        }
    }

    public double Output { get; private set; }

    /// <param name="post">For a plastic link, whose <paramref name="input"/> is the activity at its source.</param>
    public double Step(double input, double post = 0)
    {
        foreach (var (field, steps) in _delays)
        {
            _memory.First[Rule.FirstFieldSlot + field] = _inputs.Count < steps ? 0 : _inputs[^steps];
        }

        if (_delays.Length > 0)
        {
            _inputs.Add(input);
        }

        if (_rule.IsCell || _rule.IsModulated || _rule.IsPlastic)
        {
            _rule.Step(_memory.First, input, post, _step, outputNoise: 0);
            Output = _memory.First[Rule.OutputSlot][0];
        }

        return Output;
    }
}
