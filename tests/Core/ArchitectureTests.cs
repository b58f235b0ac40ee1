using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Xml.Linq;

namespace PiHarness.Core.Tests;

public sealed class ArchitectureTests
{
    private const string Contracts = "PiHarness.Abstractions";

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
