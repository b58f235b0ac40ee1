namespace PiHarness.Experiments.Specs;

public enum PluginKind
{
    Sensor,
    Neuron,
    Encoding,
    Selection,
    Fitness,
    Hardware,
    Task,
    Analysis,
}

/// <summary>A plugin as a scenario asks for it: its name, and values for its parameters.</summary>
/// <param name="Replaced">The plugins that stood here before, latest first.</param>
public sealed record PluginChoice(PluginKind Kind, Scalar Name, Mapping Values, IReadOnlyList<Scalar> Replaced)
{
    /// <param name="key">The key under which it is written, for messages.</param>
    public static PluginChoice Of(Node node, string key, PluginKind kind)
    {
        var written = Overlay.AsPlugin(node, key);
        var name = written[Overlay.Use]
            ?? throw written.Place.Error($"'{key}' needs 'use', with the name of a {kind.Word()} plugin.");
        return new(
            kind,
            Binder.AsScalar(name, Overlay.Use),
            written.Without(Overlay.Use, Overlay.Over) with { Place = name.Place },
            [.. Overlay.Items(written[Overlay.Over]).Select(item => Binder.AsScalar(item, Overlay.Over))]);
    }
}

/// <param name="Name">That of the table which it makes.</param>
/// <param name="Under">Changes to the experiment, under which it meets the same controller in trials of its own.</param>
public sealed record AnalysisSpec(string Name, PluginChoice Plugin, Mapping? Under = null);
