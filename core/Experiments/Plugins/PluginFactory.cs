using System.Collections.Concurrent;
using Microsoft.Extensions.DependencyInjection;
using PiHarness.Engine.Networks;
using PiHarness.Experiments.Specs;
using PiHarness.Experiments.Units;

namespace PiHarness.Experiments.Plugins;

/// <summary>
/// Makes the plugins of one piece of work, and notes each with the files that it reads. One plugin may call for another by
/// name, as an encoding does for the rule of a cell, so no reading of the scenario could tell them all.
/// </summary>
public sealed class PluginFactory : IDisposable
{
    private readonly IServiceScope _scope;
    private readonly ConcurrentDictionary<PluginEntry, bool> _made = [];
    private readonly ConcurrentDictionary<(InputKind, string), NamedInput> _read = [];

    /// <param name="cancellation">Ends every wait of a robot's driver, and so every move.</param>
    public PluginFactory(PluginCatalog catalog, CancellationToken cancellation = default)
    {
        (Catalog, _scope) = (catalog, catalog.Services.CreateScope());
        Robots = _scope.ServiceProvider.GetRequiredService<RobotConnector>();
        (Robots.Factory, Robots.Cancellation) = (this, cancellation);
    }

    public PluginCatalog Catalog { get; }

    public RobotConnector Robots { get; }

    /// <summary>The code and the files that its plugins have needed so far, and the tool's own code.</summary>
    public Manifest Reads => Catalog.List.Tool + new Manifest(
    [
        .. _read.Values,
        .. _made.Keys.SelectMany(entry => entry.Code.Inputs.Concat(entry.Script?.Reads(entry.FullName) ?? [])),
    ]);

    /// <summary>A new instance with its parameters set.</summary>
    /// <param name="tables">Those that a parameter may name.</param>
    public Named<T> Create<T>(PluginChoice choice, IReadOnlyDictionary<string, Table> tables)
    {
        var entry = Catalog.Get(choice.Kind, choice.Name);
        var instance = Create(entry);
        Blaming(entry, () =>
        {
            new Binder(Find, ReadWeights).Fill(instance, choice.Values, $"parameter of '{entry.Name}'");
            return Note(entry, instance);
        });
        return new(entry.Name, (T)instance);

        Table Find(Scalar name) =>
            tables.GetValueOrDefault(name.Text) ?? throw name.Place.Error(Spelling.Unknown("table", name.Text, tables.Keys));
    }

    /// <summary>Empty for a plugin that is no rule.</summary>
    public IReadOnlyList<Rule> RulesOf(PluginEntry entry) => !entry.IsRule ? [] : Blaming(entry, () =>
    {
        _ = _made.ContainsKey(entry) || Note(entry, instance: null);
        return _scope.ServiceProvider.GetRequiredKeyedService<Rule[]>(entry);
    });

    /// <summary>The path of a file that a scenario names, from the scenario's own. It counts as read from now on.</summary>
    public string Reading(Scalar file)
    {
        var full = Path.GetFullPath(Path.Combine(Paths.FolderOf(file.Place, Catalog.UserFolder), file.Text.Replace('\\', '/')));
        var path = Paths.Shorten(full, Environment.CurrentDirectory).Replace('\\', '/');
        _read.TryAdd((InputKind.File, path), new(InputKind.File, path, FileHash.Of(path)));
        return File.Exists(path)
            ? path
            : throw file.Place.Error($"there is no file {Paths.Shorten(full, Catalog.UserFolder)}. Check its name and folder.");
    }

    public void Dispose() => _scope.Dispose();

    /// <summary>A new instance, whose parameters hold their defaults.</summary>
    internal object Create(PluginEntry entry) =>
        Blaming(entry, () => _scope.ServiceProvider.GetRequiredKeyedService(entry.Type, entry));

    private Weights ReadWeights(Node node, string key) => MatrixFiles.Matrix(
        Binder.Plain.Read<MatrixSpec>(
            node as Mapping ?? throw node.Place.Error($"write '{key}' as {{ matrix: FILE, rows: send }}, or 'rows: receive'."),
            key),
        this).Weights;

    private static T Blaming<T>(PluginEntry entry, Func<T> work)
    {
        try
        {
            using var call = PluginCalls.Enter(entry.Name);
            return work();
        }
        catch (Exception error) when (error is not InputException && PluginException.IsUnexplained(error))
        {
            throw PluginException.From(
                entry.Name, (error as System.Reflection.TargetInvocationException)?.InnerException ?? error);
        }
    }

    /// <summary>A file counts as it was when it was first named.</summary>
    private bool Note(PluginEntry entry, object? instance)
    {
        foreach (var input in entry.Script is null ? entry.OutsideReads.Of(instance) : [])
        {
            _read.TryAdd((input.Kind, input.Name), input);
        }

        return _made[entry] = true;
    }
}
