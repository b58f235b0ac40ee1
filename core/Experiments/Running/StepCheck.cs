using PiHarness.Engine.Networks;

namespace PiHarness.Experiments.Running;

/// <summary>Warns of times that are too short for the scenario's step.</summary>
internal static class StepCheck
{
    public static IEnumerable<string> Warnings(Network network, RuleSet rules, double step)
    {
        var cells = network.Cells.Select(cell => (cell.Name, Given: cell.Rule, Rule: rules.CellRule(cell.Rule), cell.Values));
        var links = rules.Stepped(network)
            .Select(link => (link.Name, Given: link.Rule, Rule: rules.LinkRule(link.Rule), link.Values));
        var ofDelays =
            from link in network.Links
            where link.Delay > 0 && link.Delay < step * (1 - 1e-9)
            select $"The delay of '{link.Name}' is {Wording.Quantity(link.Delay)}, below the step of {Wording.Quantity(step)}, "
                + "so it is only roughly right. Shorten 'step'.";
        return ofDelays.Concat(
            from unit in cells.Concat(links)
            from parameter in unit.Rule.Parameters
            where parameter.Facts.Role == ParameterRole.TimeConstant
            let value = rules.ValueOf(parameter.Key, parameter.Facts, unit.Given, unit.Values)
            where value < step
            group unit.Name by (parameter.Key, value) into units
            select TooShort(units.Key.Key, string.Join(", ", units), units.Key.value, step));
    }

    public static IEnumerable<string> OfPopulations(Experiment experiment) =>
        from population in experiment.Circuit?.Populations ?? []
        from parameter in population.Rule.Parameters
        where parameter.Facts.Role == ParameterRole.TimeConstant
        let least = population.Values[parameter.Key].Min()
        where least < experiment.Spec.Step
        select TooShort(parameter.Key, population.Name, least, experiment.Spec.Step);

    /// <param name="isScaled">Whether the task takes its times in seconds.</param>
    public static IEnumerable<string> Durations(Experiment experiment, bool isScaled)
    {
        var step = experiment.Spec.Step * (isScaled ? experiment.Spec.Scale.Time : 1);
        return from slot in experiment.Spec.Plugins
               from parameter in experiment.EntryOf(slot.Key)!.Parameters
               where parameter.Facts.Role == ParameterRole.Duration && slot.Value.Values[parameter.Key] is Scalar
               let time = Binder.Number(slot.Value.Values[parameter.Key]!, parameter.Key, parameter.Facts)
               let whole = step * Math.Ceiling(time / step - 1e-9)
               where whole > 1.05 * time
               select $"'{slot.Key}.{parameter.Key}' is {Wording.Quantity(time)}, but time passes in whole steps of "
                   + $"{Wording.Quantity(step)}, so it is rounded up to as much as {Wording.Quantity(whole)}. Shorten 'step'.";
    }

    private static string TooShort(string key, string owners, double value, double step) =>
        $"'{key}' of {owners} is {Wording.Quantity(value)}, below the step of {Wording.Quantity(step)}. "
        + $"Euler's method {(value <= step / 2 ? "is unstable" : "overshoots")} there: shorten 'step'.";
}
