using PiHarness.Host.Binding;
using PiHarness.Host.Scenarios;
using PiHarness.Traces;

namespace PiHarness.Host.Robots;

/// <summary>Recordings that a scenario takes as a table of routes.</summary>
public sealed class TraceSpec : Section
{
    [Parameter("One or more recordings, by their paths from the scenario's file")]
    public required IReadOnlyList<Scalar> Files { get; init; }

    [Parameter("The robot's profile, by name or by its path from the scenario's file")]
    public required Scalar Robot { get; init; }

    [Parameter("Whether a route is what the wheels give, or the ground truth")]
    public PathSource Path { get; init; }

    /// <summary>With the columns route, x, y and t.</summary>
    public Table ToTable(Workspace workspace)
    {
        // What --set gave has no file of its own, and starts from the user's folder.
        string FolderOf(Scalar written) => written.Place.Line == 0
            ? workspace.UserFolder
            : System.IO.Path.GetDirectoryName(System.IO.Path.Combine(workspace.UserFolder, written.Place.File))!;

        var profile = Profiles.Load(Robot, FolderOf(Robot), [], workspace);
        var table = new Table(new("route"), new("x", "m"), new("y", "m"), new("t", "s"));
        foreach (var (index, file) in Files.Index())
        {
            var route = TraceRoute.Read(System.IO.Path.Combine(FolderOf(file), file.Text), profile, Path).Route;
            for (var point = 0; point < route.X.Length; point++)
            {
                table.Add(index, route.X[point], route.Y[point], route.T![point]);
            }
        }

        return table;
    }
}
