using PiHarness.Engine.Networks;
using PiHarness.Experiments.Specs;

namespace PiHarness.Experiments.Running;

/// <summary>What becomes of the numbers that were written for a neuron, when another takes its place.</summary>
internal static class CarriedOver
{
    /// <summary>The key under which a neuron lists the numbers that it is to do without.</summary>
    public const string Without = "without";

    /// <summary>A parameter that the new rules lack by name goes to the one with the same role, if there is just one.</summary>
    public static Dictionary<string, FormerParameter> Of(PluginChoice neuron, IReadOnlyList<Rule> now, IReadOnlyList<Rule> before)
    {
        var former = new Dictionary<string, FormerParameter>();
        var dropped = Overlay.Items(neuron.Values[Without]).Select(item => Binder.AsScalar(item, Without)).ToList();
        foreach (var old in before.Except(now))
        {
            var fresh = now.First(rule => rule.IsCell == old.IsCell).Parameters;
            var lost = old.Parameters.ExceptBy(fresh.Select(parameter => parameter.Key), parameter => parameter.Key).ToList();
            var gained = fresh.ExceptBy(old.Parameters.Select(parameter => parameter.Key), parameter => parameter.Key).ToList();
            bool IsDropped(string key) => dropped.Exists(name => name.Text == key);
            string? HeirOf(string key, ParameterRole role) =>
                !IsDropped(key) && role != ParameterRole.Plain && lost.Count(other => other.Facts.Role == role) == 1
                && gained.FindAll(other => other.Facts.Role == role) is [var only] ? only.Key : null;
            var orphans = lost.Where(each => HeirOf(each.Key, each.Facts.Role) is null).Select(each => each.Key).ToList();
            var refusal = $"'{neuron.Name.Text}' has no parameter that could take the "
                + $"{string.Join(" or the ", orphans.Select(key => $"'{key}'"))} "
                + $"of '{old.Name}'. Give it one of the same name, or just one of the same Role. "
                + "To do without those numbers, write  neuron: "
                + $"{{ use: {neuron.Name.Text}, {Without}: [{string.Join(", ", orphans)}] }}";
            lost.ForEach(each =>
                former.TryAdd(
                    each.Key, new(HeirOf(each.Key, each.Facts.Role), each.Facts.Default, IsDropped(each.Key) ? null : refusal)));
        }

        return dropped.Find(name => !former.ContainsKey(name.Text)) is { } unknown
            && neuron.Values.Fields.Any(field => field is { Key: Without, IsLeftOver: false })
            ? throw unknown.Place.Error(Spelling.Unknown("parameter of a replaced neuron", unknown.Text, former.Keys))
            : former;
    }
}
