using PiHarness.Input;

namespace PiHarness.Cli.Tests.Goldens;

/// <summary>A carried scenario can be read without chasing files. What its variants extend counts too.</summary>
public sealed class CompositionTests
{
    private const int MaxDepth = 2, MaxFiles = 7;

    private static readonly string Folder = Checkout.PathTo("scenarios");

    private static IEnumerable<string> Scenarios => Directory.EnumerateFiles(Folder, "*.yaml", SearchOption.AllDirectories)
        .Where(path => !Path.GetRelativePath(Folder, path).Split(Path.DirectorySeparatorChar).Any(part => part.StartsWith('_')));

    [Fact]
    public void No_chain_of_extends_is_long() => Assert.All(Scenarios, path => Assert.InRange(Depth(path), 0, MaxDepth));

    [Fact]
    public void No_scenario_draws_on_many_files() =>
        Assert.All(Scenarios, path => Assert.InRange(Ancestors(path).Distinct().Count(), 0, MaxFiles));

    [Fact]
    public void The_count_follows_a_scenario_its_variants_and_their_parents()
    {
        var path = Path.Combine(Folder, "vickerstaff-2003", "transient-food.yaml");

        Assert.Equal(2, Depth(path));
        Assert.Equal(
            ["_evolution", "_world", "_evolution-figures", "_repair", "_signalling", "_printed", "_criteria"],
            Ancestors(path).Select(Path.GetFileNameWithoutExtension));
    }

    private static int Depth(string path) => Parents(path).Select(parent => 1 + Depth(parent)).DefaultIfEmpty().Max();

    private static IEnumerable<string> Ancestors(string path) =>
        Parents(path).SelectMany(parent => Ancestors(parent).Prepend(parent));

    /// <summary>Carried files name each other by their paths.</summary>
    private static IEnumerable<string> Parents(string path) =>
        Extended(Input.Binding.Document.Read(path, Checkout.Root, "scenario")).Select(
            name => Path.GetFullPath(name.Text + ".yaml", Path.GetDirectoryName(path)!));

    private static IEnumerable<Scalar> Extended(Mapping layer) => layer.Fields.SelectMany(field => field.Value switch
    {
        Mapping inner => Extended(inner),
        var names when field.Key.Split('.')[^1] == "extends" => ((names as Sequence)?.Items ?? [names]).Cast<Scalar>(),
        _ => [],
    });
}
