namespace PiHarness.Host.Scenarios;

/// <summary>What a workspace's scenarios are called. This needs no plugins.</summary>
public static class ScenarioTitles
{
    /// <summary>A broken file has its first problem for a title, so that it does not hide the others.</summary>
    public static List<(string Name, string Title)> Of(Workspace workspace)
    {
        var reader = new DocumentReader(workspace);
        return [.. workspace.AllScenarios().Select(file => (file.Name, TitleOf(file, reader)))];
    }

    private static string TitleOf(ScenarioFile file, DocumentReader reader)
    {
        try
        {
            return (reader.Read(file.Path)["title"] as Scalar)?.Text ?? "";
        }
        catch (InputException error)
        {
            return $"cannot be read: {error.Problems[0]}";
        }
    }
}
