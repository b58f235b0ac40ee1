using PiHarness.Engine.Networks;

namespace PiHarness.Engine.Evolution;

/// <summary>What an encoding may build with: the loop's ports, and the rules' evolvable parameters.</summary>
/// <param name="ranges">
/// Narrower ranges than the declared ones, by <c>parameter</c>, <c>neuron.parameter</c> or <c>rule.parameter</c>.
/// </param>
public sealed class Anatomy(Scorer loop, RuleSet rules, IReadOnlyDictionary<string, IReadOnlyList<double>> ranges) : IAnatomy
{
    public IReadOnlyList<Port> Inputs => loop.Inputs;

    public IReadOnlyList<Port> Motors => loop.Motors;

    /// <summary>Checked only if an encoding asks for it, since the others leave it unused.</summary>
    public Network? Given
    {
        get => field is null ? null : Checked(field);
        init;
    }

    /// <summary>Takes the key of each range that an encoding has been given.</summary>
    public ISet<string> UsedRanges { get; init; } = new HashSet<string>();

    /// <summary>Those of the projections.</summary>
    public IReadOnlyList<Trait> Gains { get; init; } = [];

    /// <summary>The scenario's whole model, if it has one.</summary>
    public Named<IController>? Model { get; init; }

    public bool LinksAreModulated => rules.Link.IsModulated;

    public IReadOnlyList<Trait> CellTraits(string? rule = null) => TraitsOf(rules.CellRule(rule), rule);

    public IReadOnlyList<Trait> LinkTraits() =>
        TraitsOf(rules.Link, null).OrderBy(trait => trait.Name != Link.Weight).ToList() is [{ Name: Link.Weight }, ..] traits
            ? traits
            : throw new RefusalException($"the weight of '{rules.Link.Name}' must be evolvable, and not set by the scenario.");

    public IReadOnlyList<Trait> Tunable() =>
    [
        .. Gains,
        .. from parameter in Model is null ? [] : Declaration.Of(Model.Instance.GetType())
           where parameter.Facts.Evolvable
           let name = RuleSet.ModelPrefix + parameter.Key
           let value = (double)((System.Reflection.PropertyInfo)parameter.Member).GetValue(Model!.Instance)!
           select TraitOf(parameter, Model!.Name, Range(name) ?? Range(parameter.Key)) with { Name = name, Default = value },
    ];

    private List<Trait> TraitsOf(Rule rule, string? named) => Model is not null
        ? throw new RefusalException(
            $"it builds cells and links, and '{Model.Name}' is a whole model. Choose an encoding that tunes.")
        : [.. from parameter in rule.Parameters
            where parameter.Facts.Evolvable && !(named is null && rules.Pinned.ContainsKey(parameter.Key))
            select TraitOf(parameter, rule.Name, Range($"{named ?? "neuron"}.{parameter.Key}") ?? Range(parameter.Key))];

    private IReadOnlyList<double>? Range(string key)
    {
        UsedRanges.Add(key);
        return ranges.GetValueOrDefault(key);
    }

    private static Trait TraitOf(Declaration parameter, string plugin, IReadOnlyList<double>? range)
    {
        var facts = parameter.Facts;
        var (min, max) = (Math.Max(range?[0] ?? facts.Min, facts.Min), Math.Min(range?[1] ?? facts.Max, facts.Max));
        if (min > max)
        {
            throw new RefusalException(FormattableString.Invariant(
                $"'{parameter.Key}' of '{plugin}' runs from {facts.Min} to {facts.Max}. ")
                + "Give 'evolution.ranges' values within that.");
        }

        var trait = new Trait(parameter.Key, min, max, Math.Clamp(facts.Default, min, max), facts.Role);
        return double.IsFinite(max - min) && (min > 0 || !trait.IsLogScaled)
            ? trait
            : throw new RefusalException(
                $"'{parameter.Key}' of '{plugin}' needs a finite{(trait.IsLogScaled ? ", positive" : "")} range to evolve in. "
                + "Declare its Min and Max, or give it one under 'evolution.ranges'.");
    }

    private Network Checked(Network network)
    {
        try
        {
            loop.Compile(network);
            return network;
        }
        catch (MisfitException misfit)
        {
            throw new RefusalException(misfit.Message);
        }
    }
}
