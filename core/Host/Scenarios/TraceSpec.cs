using PiHarness.Experiments.Units;
using PiHarness.Robots.Checks;
using PiHarness.Robots.Reading;

namespace PiHarness.Host.Scenarios;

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
    public Table ToTable(Workspace workspace, IPluginRunner runner)
    {
        var profile = Profiles.Load(Robot, workspace.FolderOf(Robot), [], workspace.Folders, runner.Drive);
        return RoutesSpec.TableOf(Files.Select(file =>
            TraceRoute.Read(System.IO.Path.Combine(workspace.FolderOf(file), file.Text), profile, Path).Route));
    }
}
