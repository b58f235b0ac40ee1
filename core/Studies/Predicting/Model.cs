namespace PiHarness.Studies.Predicting;

/// <summary>A model as the user names it, with the changes that are meant for it.</summary>
/// <param name="Parameters">Those of its neuron, and its projections' gains.</param>
public sealed record Model(
    Scalar Name, PluginInfo? Neuron, IReadOnlyList<ParameterFacts> Parameters, IReadOnlyList<Field> Changes)
{
    /// <summary>Stands for every model that is loaded.</summary>
    public const string All = "all";

    public static IReadOnlyList<Model> Named(string names, IReadOnlyList<Field> changes, Harness harness)
    {
        if (changes.FirstOrDefault(change => change.Key == Models.Key) is { } other)
        {
            throw other.Place.Error("the results would bear another model's name. Choose the model with --model.");
        }

        var known = harness.Loader.Models;
        List<Model> models =
        [
            .. from text in names == All ? known.Names : names.Split(',', StringSplitOptions.TrimEntries).Distinct()
               let name = new Scalar(new($"--model {names}"), text)
               let neuron = known.NeuronOf(name)
               let own = neuron is null ? [] : harness.Runner.Describe(neuron).Parameters
               select new Model(name, neuron, [.. own, .. known.GainsOf(name)], []),
        ];

        // A parameter goes to each model that has it. One that no model has goes to all, and is refused there.
        bool IsFor(Model model, Field change) =>
            ParameterIn(change) is not { } key || model.Has(key) || !models.Exists(other => other.Has(key));
        return models.ConvertAll(model => model with { Changes = [.. changes.Where(change => IsFor(model, change))] });
    }

    public bool Has(string parameter) => Parameters.Any(declared => declared.Key == parameter);

    public bool Sets(string parameter) => Changes.Any(change => ParameterIn(change) == parameter);

    public Model With(IEnumerable<(string Parameter, double Value)> values)
    {
        var sets = values.Select(set =>
            Setting.Of(IsGain(set.Parameter) ? set.Parameter : $"{Models.Key}.{set.Parameter}", set.Value));
        return this with { Changes = [.. Changes, .. sets] };
    }

    /// <summary>Its changes, over the keys that it brings, over its neuron's defaults.</summary>
    public SettingGroup Settings(Harness harness)
    {
        static string KeyOf(string parameter) => IsGain(parameter) ? parameter : $"neuron.{parameter}";
        return SettingGroup.Of(
            $"The model {Name.Text}, as it was given",
            [
                .. Changes.Select(each => (ParameterIn(each) is { } own ? KeyOf(own) : each.Key, Overlay.Text(each.Value))),
                .. harness.Loader.Models.KeysOf(Name).Select(key => (key.Key, Overlay.Text(key.Value))),
                .. Parameters.Where(each => each.Default is not null).Select(each => (KeyOf(each.Key), each.Default!)),
            ]);
    }

    private static bool IsGain(string key) => key.Split('.') is ["projections", .., "gain"];

    private static string? ParameterIn(Field change) =>
        change.Key.Split('.', 2) is [Models.Key, var key] ? key : IsGain(change.Key) ? change.Key : null;
}
