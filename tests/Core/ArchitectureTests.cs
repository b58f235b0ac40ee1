using System.Collections.Concurrent;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Xml.Linq;
using PiHarness.Core.Tests.Architecture;

namespace PiHarness.Core.Tests;

public sealed class ArchitectureTests
{
    private const string Contracts = "PiHarness.Abstractions";

    private static readonly string[] Product = ["core", "plugins", "tools"];

    /// <summary>Compiling a project takes seconds, and several rules are about the same one.</summary>
    private static readonly ConcurrentDictionary<string, FolderGraph> Graphs = [];

    public static TheoryData<string> Projects =>
    [
        .. from top in Product
           from folder in Directory.GetDirectories(Checkout.PathTo(top))
           where Directory.GetFiles(folder, "*.csproj").Length > 0
           select $"{top}/{Path.GetFileName(folder)}",
    ];

    [Theory]
    [MemberData(nameof(Projects))]
    public void The_folders_of_a_project_form_no_cycle(string project) => AssertNone(FoldersOf(project).Cycles());

    /// <summary>Each rule gives a project, one of its folders, and all the others that it may use ("." is the root).</summary>
    [Theory]
    [InlineData("core/Engine", "Frames", ".")]
    [InlineData("core/Engine", "Compilation", ".", "Frames")]
    [InlineData("core/Engine", "Passes", ".", "Frames", "Compilation")]
    [InlineData("core/Engine", "Randomness", ".", "Frames", "Compilation", "Passes")]
    [InlineData("core/Engine", "Networks", ".", "Frames", "Compilation", "Randomness")]
    [InlineData("core/Engine", "Loop", ".", "Frames", "Compilation", "Passes", "Randomness", "Networks", "Populations")]
    [InlineData("core/Engine", "Protocols", ".", "Loop", "Networks", "Populations")]
    [InlineData("core/Engine", "Populations", ".", "Frames", "Compilation", "Passes", "Randomness", "Networks")]
    [InlineData("core/Host", "Scenarios")]
    [InlineData("core/Host", "Planning", "Scenarios")]
    [InlineData("core/Host", "Execution", "Scenarios", "Planning")]
    [InlineData("core/Host", "Assessment", "Scenarios", "Planning")]
    [InlineData("core/Experiments", "Specs")]
    [InlineData("core/Experiments", "Units", "Specs")]
    public void A_folder_uses_only_the_layers_below_it(string project, string folder, params string[] allowed) =>
        AssertNone(FoldersOf(project).UsesBeyond(folder, allowed));

    [Theory]
    [InlineData("Abstractions")]
    [InlineData("Input", "Abstractions")]
    [InlineData("Results", "Abstractions")]
    [InlineData("Reporting", "Results")]
    [InlineData("Engine", "Input")]
    [InlineData("Experiments", "Engine", "Results")]
    [InlineData("Robots", "Experiments")]
    [InlineData("Host", "Experiments", "Robots")]
    [InlineData("Studies", "Host")]
    [InlineData("Testing", "Host")]
    public void A_project_of_core_references_only_the_layers_below_it(string project, params string[] below) => Assert.Equal(
        below.Select(name => $"PiHarness.{name}.csproj"), References($"core/{project}").Select(Path.GetFileName).Order());

    /// <summary>Plugins' code is then out of its reach, but through the seam.</summary>
    [Fact]
    public void The_host_knows_of_experiments_only_their_data()
    {
        using var image = new PEReader(File.OpenRead(typeof(PiHarness.Host.Harness).Assembly.Location));
        var metadata = image.GetMetadataReader();
        var used = metadata.TypeReferences.Select(handle => metadata.GetString(metadata.GetTypeReference(handle).Namespace));

        Assert.Equal(
            ["PiHarness.Experiments.Specs", "PiHarness.Experiments.Units"],
            used.Where(name => name.StartsWith("PiHarness.Experiments", StringComparison.Ordinal)).Distinct().Order());
    }

    [Fact]
    public void No_project_in_core_takes_anything_from_outside_core()
    {
        var references = References("core");

        Assert.NotEmpty(references);
        Assert.All(references, path => Assert.StartsWith(Checkout.PathTo("core") + Path.DirectorySeparatorChar, path));
    }

    [Fact]
    public void No_assembly_of_core_references_a_plugin_or_a_tool()
    {
        var core = Directory.GetFiles(Checkout.PathTo("core"), "*.csproj", SearchOption.AllDirectories)
            .Select(path => Path.GetFileNameWithoutExtension(path)).ToList();
        var ours = core.Select(name => Path.Combine(AppContext.BaseDirectory, $"{name}.dll")).Where(File.Exists)
            .SelectMany(AssemblyReferences).Where(name => name.StartsWith("PiHarness", StringComparison.Ordinal)).ToList();

        Assert.Contains(Contracts, ours);
        Assert.Empty(ours.Except(core));
    }

    [Fact]
    public void The_projects_of_the_plugins_reference_the_contracts_alone() =>
        Assert.Equal([Checkout.PathTo("core", "Abstractions", $"{Contracts}.csproj")], References("plugins").Distinct());

    [Fact]
    public void The_assemblies_of_the_plugins_reference_the_contracts_and_the_runtime_alone() => Assert.Equal(
        [Contracts],
        Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "plugins"), "PiHarness.*.dll", SearchOption.AllDirectories)
            .SelectMany(AssemblyReferences).Where(name => !name.StartsWith("System.", StringComparison.Ordinal)).Distinct());

    private static FolderGraph FoldersOf(string project) =>
        Graphs.GetOrAdd(project, _ => new(SourceUses.In(Checkout.PathTo(project))));

    /// <summary>Assert.Empty would cut the list short.</summary>
    private static void AssertNone(IEnumerable<string> faults)
    {
        var text = string.Join('\n', faults);
        Assert.True(text.Length == 0, text);
    }

    /// <summary>The files that the projects under a folder refer to, compile or import.</summary>
    private static List<string> References(string folder) =>
    [
        .. from file in Directory.EnumerateFiles(Checkout.PathTo(folder), "*", SearchOption.AllDirectories)
           where Path.GetExtension(file) == ".csproj" || Path.GetFileName(file) == "Directory.Build.props"
           from element in XElement.Load(file).Descendants()
           where element.Name.LocalName is "ProjectReference" or "Reference" or "Compile" or "Import"
           let path = (element.Attribute("Include") ?? element.Attribute("Project"))?.Value
           where path is not (null or "../Directory.Build.props")
           select Path.GetFullPath(
               path.Replace("$(MSBuildThisFileDirectory)", "").Replace('\\', '/'), Path.GetDirectoryName(file)!),
    ];

    private static List<string> AssemblyReferences(string path)
    {
        using var image = new PEReader(File.OpenRead(path));
        var metadata = image.GetMetadataReader();
        return [.. metadata.AssemblyReferences.Select(handle => metadata.GetString(metadata.GetAssemblyReference(handle).Name))];
    }
}
