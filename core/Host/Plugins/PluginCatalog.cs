using System.Reflection;
using Microsoft.Extensions.DependencyInjection;
using PiHarness.Engine.Networks;
using PiHarness.Host.Robots;

namespace PiHarness.Host.Plugins;

/// <summary>Every loaded plugin, registered for dependency injection under its entry.</summary>
public sealed class PluginCatalog : IDisposable
{
    private readonly ServiceProvider _services;
    private readonly List<PluginEntry> _entries = [];
    private readonly LoadingLog _log = new();

    /// <param name="folders">The built-in plugins' folder, and then those that the user has named.</param>
    public PluginCatalog(IEnumerable<string> folders)
    {
        var services = new ServiceCollection().AddSingleton<IRobots>(_ => new Garage(this));
        foreach (var entry in folders.SelectMany((folder, index) => PluginFolder.Load(folder, isUsers: index > 0, _log)))
        {
            var first = Find(entry.Kind, entry.Name);
            if (first?.File == entry.File && first.Type != entry.Type && first.Type.FullName == entry.Type.FullName)
            {
                // Its folder was named twice, or lies within another that was named.
                continue;
            }

            if (first is not null)
            {
                _log.Problems.Add(new(
                    new(entry.File),
                    $"the {entry.Kind.Word()} '{entry.Name}' is already defined by {first.File}. Give this one another name."));
                continue;
            }

            _entries.Add(entry);
            _ = entry switch
            {
                { IsRule: true } =>
                    services.AddKeyedSingleton(entry, (_, _) => entry.Types.Select(type => Rule.Of(entry.Name, type)).ToArray()),
                { Factory: { } make } => services.AddKeyedTransient(entry.Type, entry, (_, _) => make()),
                _ => services.AddKeyedTransient(entry.Type, entry, entry.Type),
            };
        }

        _services = services.BuildServiceProvider();
    }

    public IReadOnlyList<PluginEntry> Entries => _entries;

    public Garage Garage => (Garage)_services.GetRequiredService<IRobots>();

    /// <summary>What could not be loaded.</summary>
    public IReadOnlyList<Problem> Problems => _log.Problems;

    /// <summary>What was loaded or passed over, but may not be what the user meant.</summary>
    public IReadOnlyList<Problem> Warnings => _log.Warnings;

    /// <summary>The plugins outside the same-bits promise that have stepped an agent.</summary>
    public IEnumerable<PluginEntry> UsedWithCaveat =>
        _entries.Where(entry => !entry.KeepsSameBits && _log.Scripts.Exists(script => script.HasRun(entry.Name)));

    public PluginEntry? Find(PluginKind kind, string name) => _entries.Find(entry => entry.Kind == kind && entry.Name == name);

    public PluginEntry Get(PluginKind kind, Scalar name) =>
        Find(kind, name.Text) ?? throw name.Place.Error(Unknown(kind, name.Text));

    public string Unknown(PluginKind kind, string name) =>
        Unknown($"{kind.Word()} plugin", name, _entries.Where(entry => entry.Kind == kind).Select(entry => entry.Name));

    /// <summary>A name that is like no known one is most likely that of a plugin whose folder was not named.</summary>
    public static string Unknown(string what, string name, IEnumerable<string> known) =>
        Spelling.Unknown(what, name, known) is var words && words.EndsWith('?')
            ? words
            : $"{words} If it is your own, name its folder with --plugins.";

    /// <summary>A new instance, whose parameters hold their defaults.</summary>
    public object Create(PluginEntry entry) => Resolve(entry, () => _services.GetRequiredKeyedService(entry.Type, entry));

    public IReadOnlyList<Rule> RulesOf(PluginEntry entry) =>
        entry.IsRule ? Resolve(entry, () => _services.GetRequiredKeyedService<Rule[]>(entry)) : [];

    public void Dispose()
    {
        _services.Dispose();
        _log.Scripts.ForEach(script => script.Dispose());
    }

    private static T Resolve<T>(PluginEntry entry, Func<T> resolve)
    {
        try
        {
            return resolve();
        }
        catch (Exception error) when (PluginException.IsUnexplained(error))
        {
            throw PluginException.From(entry.Name, (error as TargetInvocationException)?.InnerException ?? error);
        }
    }
}
