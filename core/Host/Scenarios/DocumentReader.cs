using PiHarness.Host.Binding;

namespace PiHarness.Host.Scenarios;

/// <summary>Reads scenario files, each once, and follows what they extend.</summary>
public sealed class DocumentReader(Workspace workspace)
{
    public const int FormatVersion = 1;
    public const string Extends = "extends";

    private const string FormatKey = "formatVersion";

    private readonly Dictionary<string, Mapping> _files = [];
    private readonly Dictionary<string, string> _paths = [];

    public Mapping Read(string path) =>
        Layers(path, []).Aggregate(new Mapping(File(path).Place, []), Overlay.Apply) with { Place = File(path).Place };

    /// <summary>Lays the files that <paramref name="top"/> extends over <paramref name="below"/>.</summary>
    public Mapping Extend(Mapping below, Mapping top) => Parents(top, []).Aggregate(below, Overlay.Apply);

    private List<Mapping> Layers(string path, List<string> chain) =>
        [.. Parents(File(path), [.. chain, path]), File(path).Without(Extends)];

    private List<Mapping> Parents(Mapping child, List<string> chain)
    {
        var layers = new List<Mapping>();
        foreach (var name in Overlay.Items(child[Extends]).Select(item => Binder.AsScalar(item, Extends)))
        {
            var extendingFile = _paths.GetValueOrDefault(name.Place.File) ?? Path.Combine(workspace.UserFolder, ".");
            var path = workspace.Resolve(name, extendingFile);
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

    private Mapping File(string path)
    {
        if (!_files.TryGetValue(path, out var document))
        {
            var shown = workspace.Shorten(path);
            _paths[shown] = path;
            document = Binder.AsMapping(Yaml.Parse(TextFile.Read(path, Limits.YamlBytes), shown), "a scenario");
            RefuseOtherVersion(document[FormatKey]);
            document = _files[path] = document.Without(FormatKey);
        }

        return document;
    }

    /// <summary>A file that gives no version has the first.</summary>
    private static void RefuseOtherVersion(Node? version)
    {
        if (version is not null && Numbers.Whole(Binder.AsScalar(version, FormatKey)) is not FormatVersion)
        {
            throw version.Place.Error(
                FormattableString.Invariant($"this PiHarness reads scenarios of formatVersion {FormatVersion}, ")
                + $"not {Overlay.Text(version)}. Update PiHarness.");
        }
    }
}
