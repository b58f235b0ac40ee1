namespace PiHarness.Studies;

/// <summary>Joins what the readers of several files had to say.</summary>
public static class RouteNotes
{
    /// <summary>Each sentence once, after the files of which it speaks unless that is all of them.</summary>
    public static IEnumerable<string> Of(IReadOnlyList<RouteFile> files) =>
        from file in files
        from note in file.Notes.Distinct()
        group file.Path by note into paths
        select paths.Count() == files.Count ? paths.Key : $"{Wording.Some([.. paths], most: 3)}: {paths.Key}";
}
