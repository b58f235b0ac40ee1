using PiHarness.Host.Binding;
using PiHarness.Host.Plugins;

namespace PiHarness.Host.Experiments;

/// <summary>A plugin as a scenario asks for it: its name, and values for its parameters.</summary>
public sealed class Choice
{
    private readonly PluginCatalog _catalog;

    public Choice(Node node, string key, PluginKind kind, PluginCatalog catalog)
    {
        var written = Overlay.AsPlugin(node, key);
        var name = written[Overlay.Use]
            ?? throw written.Place.Error($"'{key}' needs 'use', with the name of a {kind.Word()} plugin.");
        _catalog = catalog;
        Entry = catalog.Get(kind, Binder.AsScalar(name, Overlay.Use));
        Place = name.Place;
        Values = written.Without(Overlay.Use, Overlay.Over) with { Place = Place };
        Replaced =
            [.. Overlay.Items(written[Overlay.Over]).Select(item => catalog.Get(kind, Binder.AsScalar(item, Overlay.Over)))];
    }

    public PluginEntry Entry { get; }

    public Place Place { get; }

    public Mapping Values { get; }

    /// <summary>The plugins that stood here before, latest first.</summary>
    public IReadOnlyList<PluginEntry> Replaced { get; }

    public string UnknownParameter => $"parameter of '{Entry.Name}'";

    /// <summary>A new instance with its parameters set.</summary>
    public Named<T> Create<T>(IReadOnlyDictionary<string, Table> tables)
    {
        var instance = _catalog.Create(Entry);
        new Binder(Find).Fill(instance, Values, UnknownParameter);
        return new(Entry.Name, (T)instance);

        Table Find(Scalar name) =>
            tables.GetValueOrDefault(name.Text) ?? throw name.Place.Error(Spelling.Unknown("table", name.Text, tables.Keys));
    }

    public string? DefaultOf(string key) =>
        ParameterText.Of(Entry, _catalog).FirstOrDefault(parameter => parameter.Name == key)?.Default;
}
