using PiHarness.Engine.Compilation;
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
    public LoneUnit(Rule rule, IReadOnlyDictionary<string, double> values, double step, StreamKey noise = default)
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
                field.Noise is null ? fields[index] : new UnitStreams(noise, 0).CounterOf(field);
        }
    }

    public double Output { get; private set; }

    /// <summary>Each state under its name, as it is now.</summary>
    public IEnumerable<(string Key, double Value)> States =>
        from each in _rule.Fields.Index() where each.Item.IsState select (each.Item.Key, ValueOf(each.Index));

    /// <summary>Stepped by its own methods, a rule may seem to work that no network could run.</summary>
    /// <exception cref="MisfitException">Its step cannot be recorded.</exception>
    public static void Check(Rule rule) => new Named<Rule>(rule.Name, rule).SetUp(_ => Kernel.Checked(
        [rule.Memory, new(1)],
        regions => rule.Step(
            regions[0], regions[0][Rule.InputSlot], (regions[0][rule.PreSlot], regions[0][Rule.SpareSlot]), *regions[1], 0),
        vectorBits: 128));

    /// <param name="pre">For a plastic link: the activity at its source, as <paramref name="post"/> is at its target.</param>
    public double Step(double input, double pre = 0, double post = 0)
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
            _rule.Step(_memory.First, input, (pre, post), _step, outputNoise: 0);
            Output = _memory.First[Rule.OutputSlot][0];
        }

        return Output;
    }

    private double ValueOf(int field) => _memory.First[Rule.FirstFieldSlot + field][0];
}
