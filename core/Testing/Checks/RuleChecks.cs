using PiHarness.Engine.Networks;

namespace PiHarness.Testing.Checks;

/// <summary>For a cell or link rule: in the loop, and also alone, where its inputs can be chosen.</summary>
internal sealed class RuleChecks(Subject subject) : LoopChecks(subject)
{
    private const int MaxCorners = 256, StepsAlone = 100;
    private const double Step = 0.01;

    /// <summary>Rest, and then swings both ways.</summary>
    private static readonly double[] Inputs =
        [.. Enumerable.Range(0, StepsAlone).Select(step => step < 10 ? 0 : 10 * Maths.Sin(0.2 * step))];

    private IEnumerable<Rule> Rules => Subject.World.Factory.RulesOf(Subject.Entry);

    /// <summary>
    /// An evolution reaches the corners of the ranges, too. A time constant stays above the step, of which the host warns.
    /// </summary>
    protected override Evidence Ranges()
    {
        var tried = 0;
        foreach (var rule in Rules)
        {
            foreach (var values in Settings(rule))
            {
                tried++;
                if (Array.Exists(Drive(rule, values), double.IsNaN))
                {
                    var setting = values.Select(value => FormattableString.Invariant($"'{value.Key}' at {value.Value}"));
                    return Evidence.Failed($"with {string.Join(" and ", setting.DefaultIfEmpty("its defaults"))}, inputs "
                        + "from −10 to 10 make its output NaN. Narrow the range, or mend the equation.");
                }
            }
        }

        return Evidence.Passed($"no NaN at {Wording.Count(tried, "end")} and corners of its ranges.");
    }

    protected override Evidence Allocation()
    {
        foreach (var rule in Rules)
        {
            var step = new ScriptedRule(rule, []).Stepper(Step);
            step(1);
            var before = GC.GetAllocatedBytesForCurrentThread();
            step(1);
            if (GC.GetAllocatedBytesForCurrentThread() - before is > 0 and var bytes)
            {
                return Evidence.Failed(
                    $"its Step allocates {Wording.Count(bytes, "byte")}. Keep all that it works with in fields and locals.");
            }
        }

        return Evidence.Passed("a step allocates nothing.");
    }

    private static double[] Drive(Rule rule, Dictionary<string, double> values) =>
        new Named<ScriptedRule>(rule.Name, new(rule, values)).Call(script => Inputs.Select(script.Stepper(Step)).ToArray());

    /// <summary>The defaults, each end alone, and then the corners.</summary>
    private static IEnumerable<Dictionary<string, double>> Settings(Rule rule)
    {
        var ends = rule.Parameters.Select(parameter => (parameter.Key, Values: Ends(parameter.Facts))).ToList();
        IEnumerable<KeyValuePair<string, double>[]> corners = [[]];
        foreach (var (key, values) in ends.Where(end => end.Values.Length > 0))
        {
            corners = corners.SelectMany(corner => values.Select(value => corner.Append(new(key, value)).ToArray()));
        }

        var single = ends.SelectMany(end => end.Values.Select(value => new Dictionary<string, double> { [end.Key] = value }));
        return single.Prepend([]).Concat(corners.Take(MaxCorners).Select(corner => corner.ToDictionary()));
    }

    private static double[] Ends(ParameterAttribute facts) => Array.FindAll(
        [facts is { Role: ParameterRole.TimeConstant, Min: > 0 } ? Math.Clamp(Step, facts.Min, facts.Max) : facts.Min, facts.Max],
        double.IsFinite);
}
