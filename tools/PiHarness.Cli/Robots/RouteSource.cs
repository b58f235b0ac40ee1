using System.CommandLine;
using PiHarness.Robots.Bags;
using PiHarness.Robots.Checks;
using PiHarness.Robots.Sessions;

namespace PiHarness.Cli.Robots;

/// <summary>Reads a file as a table of routes or, if a robot is named, as that robot's recording.</summary>
internal sealed class RouteSource
{
    private const string Prefix = "robot.";

    public Option<string> Robot { get; } = RobotOptions.NewRobot();

    public Option<PathSource> Path { get; } =
        RobotOptions.NewChoice<PathSource>("--path", "Which of a recording's paths is the route");

    public static bool Takes(Field set) => set.Key.StartsWith(Prefix, StringComparison.Ordinal);

    public IReadOnlyList<Route> Read(Call call, string path, IEnumerable<Field> sets, TrackOptions tracks, List<string> notes)
    {
        Field[] changes = [.. sets.Where(Takes).Select(set => set with { Key = set.Key[Prefix.Length..] })];
        var isRecording = (File.Exists(path) && new FileInfo(path).Length > 0 && (Bag.IsOne(path) || SessionFile.IsOne(path)))
            || File.Exists(System.IO.Path.Combine(path, "metadata.yaml"));
        if (call.Parsed.GetValue(Robot) is null && call.Parsed.GetResult(Path) is null && changes.Length == 0 && !isRecording)
        {
            return tracks.Open(call, [path], notes)[0].Routes;
        }

        tracks.RefuseAny(call, "a robot's recording");
        var trace =
            TraceRoute.Read(path, call.Profile(Robot, changes), call.Parsed.GetValue(Path), call.Surroundings.Cancellation);
        trace.Findings.ToList().ForEach(finding => call.Screen.Note($"warning: {finding.InWords}"));
        return [trace.Route];
    }
}
