using System.Reflection;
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
    public double[] Drive(double step, IEnumerable<double> inputs) => Fresh() switch
    {
        ICellRule cell => [cell.Start()[0], .. inputs.Select(input => cell.Step(input, step)[0])],
        IModulatedLinkRule link => [link.Start()[0], .. inputs.Select(input => link.Step(input, step)[0])],
        _ => throw new InvalidOperationException($"The links of '{_rule.Name}' take no input."),
    };

    /// <summary>Starts a plastic link afresh, and takes one step for each pair of activities at its ends.</summary>
    public double[] Drive(double step, IEnumerable<(double Pre, double Post)> ends) => Fresh() is IPlasticLinkRule link
        ? [link.Start()[0], .. ends.Select(end => link.Step(end.Pre, end.Post, step)[0])]
        : throw new InvalidOperationException($"'{_rule.Name}' is not a plastic link.");

    /// <summary>Starts any rule afresh. Each call of the result is one step on an input, and allocates nothing itself.</summary>
    internal Func<double, double> Stepper(double step)
    {
        var rule = Fresh();
        var first = (rule is ICellRule started ? started.Start() : ((ILinkRule)rule).Start())[0];
        return rule switch
        {
            ICellRule cell => input => cell.Step(input, step)[0],
            IModulatedLinkRule link => input => link.Step(input, step)[0],
            IPlasticLinkRule link => input => link.Step(input, 0.5, step)[0],
            _ => _ => first,
        };
    }

    private object Fresh()
    {
        var boxed = System.Runtime.CompilerServices.RuntimeHelpers.GetUninitializedObject(_rule.Type);
        foreach (var (key, member, facts) in _rule.Parameters)
        {
            ((FieldInfo)member).SetValue(boxed, (Lanes)_values.GetValueOrDefault(key, facts.Default));
        }

        return boxed;
    }
}
