namespace PiHarness.Studies;

/// <summary>Speaks of several files of routes at once.</summary>
public static class RouteNotes
{
    /// <summary>Each sentence once, after the files of which it speaks unless that is all of them.</summary>
    public static IEnumerable<string> Of(IReadOnlyList<RouteFile> files) =>
        from file in files
        from note in file.Notes.Distinct()
        group file.Label by note into paths
        select paths.Count() == files.Count ? paths.Key : $"{Wording.Some([.. paths], most: 3)}: {paths.Key}";

    /// <summary>An animal's name, with as much of its file's as tells it from the others.</summary>
    internal static string LabelOf(Route route, RouteFile file, int fileCount) =>
        fileCount == 1 ? route.Name : file.Routes is [{ Name: "1" }] ? file.Label : $"{file.Label}: {route.Name}";
}
