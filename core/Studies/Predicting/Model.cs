using PiHarness.Host.Plugins;

namespace PiHarness.Studies.Predicting;

/// <summary>A model as the user names it, with the changes that are meant for it.</summary>
public sealed record Model(Scalar Name, PluginEntry Neuron, IReadOnlyList<Field> Changes)
{
    /// <summary>Stands for every model that is loaded.</summary>
    public const string All = "all";

    public static IReadOnlyList<Model> Named(string names, IReadOnlyList<Field> changes, ModelShelf shelf)
    {
        List<Model> models =
        [
            .. from text in names == All ? shelf.Names : names.Split(',', StringSplitOptions.TrimEntries).Distinct()
               let name = new Scalar(new($"--model {names}"), text)
               select new Model(name, shelf.NeuronOf(name), []),
        ];

        // A parameter goes to each model that has it. One that no model has goes to all, and is refused there.
        bool IsFor(Model model, Field change) =>
            ParameterIn(change) is not { } key || model.Has(key) || !models.Exists(other => other.Has(key));
        return models.ConvertAll(model => model with { Changes = [.. changes.Where(change => IsFor(model, change))] });
    }

    public bool Has(string parameter) => Neuron.Parameters.Any(declared => declared.Key == parameter);

    public bool Sets(string parameter) => Changes.Any(change => ParameterIn(change) == parameter);

    public Model With(IEnumerable<(string Parameter, double Value)> values)
    {
        var sets = values.Select(set => Settings.Set($"{ModelShelf.Key}.{set.Parameter}={set.Value}"));
        return this with { Changes = [.. Changes, .. sets] };
    }

    private static string? ParameterIn(Field change) => change.Key.Split('.', 2) is [ModelShelf.Key, var key] ? key : null;
}
