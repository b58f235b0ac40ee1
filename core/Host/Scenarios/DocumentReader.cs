using System.Collections.Concurrent;

namespace PiHarness.Host.Scenarios;

/// <summary>Reads scenario files, each once, and follows what they extend.</summary>
public sealed class DocumentReader(Workspace workspace)
{
    public const string Extends = "extends";

    private readonly ConcurrentDictionary<string, Mapping> _files = [];

    public Mapping Read(string path) =>
        Layers(path, []).Aggregate(new Mapping(File(path).Place, []), Overlay.Apply) with { Place = File(path).Place };

    /// <summary>Lays the files that <paramref name="top"/> extends over <paramref name="below"/>.</summary>
    public Mapping Extend(Mapping below, Mapping top) => Parents(top, []).Aggregate(below, Overlay.Apply);

    /// <summary>A file that has been read, and all that it extends, each as it is written.</summary>
    internal IEnumerable<(string Path, Mapping Keys)> Files(string path) => Overlay.Items(File(path)[Extends]).OfType<Scalar>()
        .SelectMany(name => Files(workspace.Resolve(name))).Prepend((path, File(path)));

    private List<Mapping> Layers(string path, List<string> chain) =>
        [.. Parents(File(path), [.. chain, path]), File(path).Without(Extends)];

    private List<Mapping> Parents(Mapping child, List<string> chain)
    {
        var layers = new List<Mapping>();
        foreach (var name in Overlay.Items(child[Extends]).Select(item => Binder.AsScalar(item, Extends)))
        {
            var path = workspace.Resolve(name);
            if (chain.Contains(path))
            {
                var cycle = string.Join(" → ", chain.SkipWhile(link => link != path).Append(path).Select(workspace.Shorten));
                throw name.Place.Error($"these files extend each other in a circle: {cycle}. Remove one 'extends'.");
            }

            if (chain.Count >= Limits.ExtendsDepth || layers.Count >= Limits.ExtendedFiles)
            {
                throw name.Place.Error(FormattableString.Invariant(
                    $"'extends' may go {Limits.ExtendsDepth} files deep, and take in {Limits.ExtendedFiles} in all."));
            }

            layers.AddRange(Layers(path, chain));
        }

        return layers;
    }

    private Mapping File(string path) => workspace.Kept.GetValueOrDefault(path)
        ?? _files.GetOrAdd(path, _ => Document.Read(path, workspace.UserFolder, "scenario"));
}
