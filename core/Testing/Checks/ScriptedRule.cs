using PiHarness.Engine.Networks;

namespace PiHarness.Testing;

/// <summary>One cell or link, outside any network. Element n of what it gives is its output after n steps, from 0.</summary>
public sealed class ScriptedRule
{
    private readonly Rule _rule;
    private readonly Dictionary<string, double> _values;

    internal ScriptedRule(Rule rule, Dictionary<string, double> values)
    {
        var known = rule.Parameters.Select(parameter => parameter.Key).ToList();
        if (values.Keys.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new ArgumentException(Spelling.Unknown($"parameter of '{rule.Name}'", unknown, known), nameof(values));
        }

        (_rule, _values) = (rule, values);
    }

    /// <summary>Starts a cell or a modulated link afresh, and takes one step for each input.</summary>
    public double[] Drive(double step, IEnumerable<double> inputs) => _rule.IsCell || _rule.IsModulated
        ? Outputs(step, inputs.Select(input => (input, 0.0, 0.0)))
        : throw new InvalidOperationException($"The links of '{_rule.Name}' take no input.");

    /// <summary>Starts a plastic link afresh, and takes one step for each pair of activities at its ends.</summary>
    public double[] Drive(double step, IEnumerable<(double Pre, double Post)> ends) => _rule.IsPlastic
        ? Outputs(step, ends.Select(end => (0.0, end.Pre, end.Post)))
        : throw new InvalidOperationException($"'{_rule.Name}' is not a plastic link.");

    /// <summary>Starts any rule afresh. Each call of the result is one step on an input, and allocates nothing itself.</summary>
    internal Func<double, double> Stepper(double step)
    {
        var unit = new LoneUnit(_rule, _values, step);
        return input => unit.Step(input, pre: input, post: 0.5);
    }

    private double[] Outputs(double step, IEnumerable<(double Input, double Pre, double Post)> steps)
    {
        var unit = new LoneUnit(_rule, _values, step);
        return [unit.Output, .. steps.Select(each => unit.Step(each.Input, each.Pre, each.Post))];
    }
}
