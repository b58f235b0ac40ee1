using System.Text.RegularExpressions;

namespace PiHarness.Docs;

/// <summary>
/// Pages whose tables come from the stored results or the code. Each table stands between
/// <c>&lt;!-- generated: NAME --&gt;</c> and <c>&lt;!-- end --&gt;</c>, and the prose around it is left as it is.
/// </summary>
public static partial class GeneratedPages
{
    private static readonly string[] Pages =
        ["docs/reference.md", "docs/files.md", "README.md", "docs/reproduction.md", "docs/findings.md"];

    /// <summary>Each page as it should be now.</summary>
    public static IEnumerable<(string Path, string Text)> Of(Harness harness)
    {
        var tables = new Lazy<ResultTables>(
            () => new([.. harness.Workspace.AllScenarios().Select(file => StoredResult.Of(file, harness))], harness));
        string Part(string name) => Reference.Named(name, harness.Runner) ?? tables.Value.Named(name);
        return Pages.Select(page => Path.Combine(harness.Workspace.CarriedFolder, page)).Select(path => (path, Block().Replace(
            File.ReadAllText(path).ReplaceLineEndings("\n"),
            block => $"{block.Groups["start"]}\n{Part(block.Groups["name"].Value)}<!-- end -->")));
    }

    [GeneratedRegex(@"(?<start><!-- generated: (?<name>[^>]+) -->).*?<!-- end -->", RegexOptions.Singleline)]
    private static partial Regex Block();
}
