using Microsoft.Extensions.DependencyInjection;
using PiHarness.Engine.Networks;
using PiHarness.Experiments.Lines;
using PiHarness.Experiments.Specs;
using PiHarness.Experiments.Units;

namespace PiHarness.Experiments.Plugins;

/// <summary>Every loaded plugin, registered for dependency injection under its entry.</summary>
public sealed class PluginCatalog : IDisposable
{
    /// <summary>
    /// A type from each part of the tool that can change a bit of a result, under the name that messages give it.
    /// </summary>
    private static readonly (string Name, Type Type)[] ToolParts =
    [
        ("contracts", typeof(Lanes)), ("engine", typeof(PluginException)), ("experiments", typeof(PluginCatalog)),
        ("input reader", typeof(Node)),
    ];

    private static readonly Manifest Tool = new(
        [.. ToolParts.Select(part => new NamedInput(InputKind.Code, part.Name, FileHash.Of(part.Type.Assembly.Location)))]);

    private readonly List<PluginEntry> _entries = [];
    private readonly LoadingLog _log = new();

    /// <param name="folders">
    /// Those that the user has named, from the user's folder. The built-in plugins come before them.
    /// </param>
    public PluginCatalog(string userFolder, IEnumerable<string> folders, IPorts ports)
    {
        UserFolder = userFolder;
        var services = new ServiceCollection()
            .AddScoped(_ => new RobotConnector(ports))
            .AddScoped<IRobots>(scope => scope.GetRequiredService<RobotConnector>());
        var all =
            folders.Select(folder => Path.GetFullPath(folder, userFolder)).Prepend(Path.Combine(ToolFolder.Path, "plugins"));
        var found = all.Distinct().SelectMany((folder, index) => new PluginFolder(folder, index == 0, userFolder, _log).Load());
        foreach (var entry in found.Where(IsNew))
        {
            _entries.Add(entry);
            _ = entry switch
            {
                { IsRule: true } =>
                    services.AddKeyedSingleton(entry, (_, _) => entry.Types.Select(type => Rule.Of(entry.Name, type)).ToArray()),
                { Make: { } make } => services.AddKeyedTransient(entry.Type, entry, (_, _) => make()),
                _ => services.AddKeyedTransient(entry.Type, entry, entry.Type),
            };
        }

        Services = services.BuildServiceProvider();
        List = new(_entries.ConvertAll(entry => entry.Info()), Tool, _log.Problems, _log.Warnings)
        {
            StaleBuilds = _log.StaleBuilds,
        };
    }

    public string UserFolder { get; }

    public IReadOnlyList<PluginEntry> Entries => _entries;

    /// <summary>The same plugins, as data.</summary>
    public PluginList List { get; }

    internal ServiceProvider Services { get; }

    public PluginEntry? Find(PluginKind kind, string name) => _entries.Find(entry => entry.Kind == kind && entry.Name == name);

    public PluginEntry Get(PluginKind kind, Scalar name) =>
        Find(kind, name.Text) ?? throw name.Place.Error(List.Unknown(kind, name.Text));

    public void Dispose()
    {
        Services.Dispose();
        _log.Scripts.ForEach(script => script.Dispose());
    }

    private bool IsNew(PluginEntry entry)
    {
        var first = Find(entry.Kind, entry.Name);

        // Its folder may have been named twice, or lie within another that was named.
        var isSame = first?.File == entry.File && first.Type != entry.Type && first.Type.FullName == entry.Type.FullName;
        if (first is not null && !isSame)
        {
            var twice = $"the {entry.Kind.Word()} '{entry.Name}' is already defined by {first.File}. Give this one another name.";
            _log.Problems.Add(new(new(entry.File), twice));
        }

        return first is null;
    }
}
