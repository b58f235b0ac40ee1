using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PiHarness.Core.Tests.Architecture;

/// <summary>
/// Finds which of a project's types use which. It reads the source, since an assembly has lost its folders and its uses of
/// constants. A library that these tests do not load is unknown here, which hides only what is reached through its types.
/// </summary>
internal static class SourceUses
{
    private static readonly string[] ImplicitUsings =
        ["System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Threading", "System.Threading.Tasks"];

    private static readonly MetadataReference[] Libraries =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    /// <param name="project">The folder that holds its project file.</param>
    public static List<TypeUse> In(string project)
    {
        var file = Directory.GetFiles(project, "*.csproj").Single();
        var name = Path.GetFileNameWithoutExtension(file);
        var trees = Directory.GetFiles(project, "*.cs", SearchOption.AllDirectories)
            .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), path: Path.GetRelativePath(project, path)))
            .ToList();
        var compilation = CSharpCompilation.Create(
            name,
            [.. trees, GlobalUsings(file)],
            Libraries.Where(library => Path.GetFileNameWithoutExtension(library.Display) != name),
            new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true));
        return [.. trees.SelectMany(tree => UsesIn(compilation.GetSemanticModel(tree))).Distinct()];
    }

    private static SyntaxTree GlobalUsings(string projectFile) => CSharpSyntaxTree.ParseText(string.Concat(
        XElement.Load(projectFile).Descendants("Using")
            .Select(item => (item.Attribute("Static") is null ? "" : "static ") + item.Attribute("Include")?.Value)
            .Concat(ImplicitUsings)
            .Select(name => $"global using {name};")));

    private static IEnumerable<TypeUse> UsesIn(SemanticModel model) =>
        from node in model.SyntaxTree.GetRoot().DescendantNodes(node => node is not UsingDirectiveSyntax)
        where node is SimpleNameSyntax or ImplicitObjectCreationExpressionSyntax
        let meaning = model.GetSymbolInfo(node)
        from symbol in meaning.Symbol is { } known ? [known] : meaning.CandidateSymbols
        let type = symbol as INamedTypeSymbol ?? symbol.ContainingType
        where type is { IsAnonymousType: false, IsTupleType: false }
        from declaration in symbol.Locations
        where declaration.IsInSource
        select new TypeUse(new(FolderOf(model.SyntaxTree), TypeAround(node)), new(FolderOf(declaration.SourceTree!), type.Name));

    private static string TypeAround(SyntaxNode node) =>
        node.Ancestors().OfType<BaseTypeDeclarationSyntax>().LastOrDefault()?.Identifier.Text
        ?? Path.GetFileName(node.SyntaxTree.FilePath);

    private static string FolderOf(SyntaxTree tree)
    {
        var path = tree.FilePath.Replace('\\', '/');
        return path[..(path.LastIndexOf('/') + 1)];
    }
}
