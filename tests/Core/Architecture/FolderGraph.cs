namespace PiHarness.Core.Tests.Architecture;

/// <summary>How the folders of one project use each other.</summary>
internal sealed class FolderGraph(IReadOnlyList<TypeUse> uses)
{
    /// <summary>
    /// Each use that lies on a cycle. Within every folder, the parties are its subfolders, each as a whole, and its own files.
    /// </summary>
    /// <returns>A line for each step of a cycle, with its pairs of types. The step with the fewest comes first.</returns>
    public IEnumerable<string> Cycles() =>
        uses.SelectMany(use => WithParents(use.User.Folder)).Distinct().Order(StringComparer.Ordinal).SelectMany(CyclesIn);

    /// <summary>What a folder uses outside itself and those that it may use. A folder includes its subfolders.</summary>
    /// <param name="allowed">"." stands for the files in the project's root.</param>
    public IEnumerable<string> UsesBeyond(string folder, params string[] allowed)
    {
        static bool IsIn(SourceType type, string folder) => folder == "." ? type.Folder == "" : type.IsUnder($"{folder}/");

        Assert.True(uses.Any(use => IsIn(use.User, folder)), $"There is no code in {folder}.");
        return uses.Where(use => IsIn(use.User, folder) && !allowed.Append(folder).Any(other => IsIn(use.Used, other)))
            .Select(use => use.ToString());
    }

    private static IEnumerable<string> WithParents(string folder) =>
        Enumerable.Range(0, folder.Length + 1).Where(end => end == 0 || folder[end - 1] == '/').Select(end => folder[..end]);

    private IEnumerable<string> CyclesIn(string parent)
    {
        string Party(SourceType type) =>
            type.Folder == parent ? $"{parent}*.cs" : type.Folder[..type.Folder.IndexOf('/', parent.Length)];

        var steps = uses.Where(use => use.User.IsUnder(parent) && use.Used.IsUnder(parent) && Party(use.User) != Party(use.Used))
            .ToLookup(use => (From: Party(use.User), To: Party(use.Used)));
        var next = steps.ToLookup(step => step.Key.From, step => step.Key.To);
        bool Reaches(string from, string to, HashSet<string> seen) =>
            from == to || (seen.Add(from) && next[from].Any(party => Reaches(party, to, seen)));

        return steps.Where(step => Reaches(step.Key.To, step.Key.From, []))
            .Select(step => (Count: step.Count(), Line: $"{step.Key.From} -> {step.Key.To}: {string.Join(", ", step)}"))
            .OrderBy(step => step.Count).ThenBy(step => step.Line, StringComparer.Ordinal)
            .Select(step => step.Line);
    }
}
