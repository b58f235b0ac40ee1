using System.CommandLine;
using PiHarness.Studies;
using PiHarness.Studies.Predicting;

namespace PiHarness.Cli.SharedOptions;

/// <summary>The options of every command that reads animals' tracks.</summary>
internal sealed class TrackOptions
{
    private const string Farthest = "farthest";
    private const int ManyPoints = 300_000;

    private readonly Option<double?> _scale = Options.New<double?>(
        "--scale", "M", "Metres in one of the file's units, such as a pixel. For FicTrac, the ball's radius.");

    private readonly Option<double?> _fps = Options.New<double?>("--fps", "N", "Frames in a second, for a file without times.");
    private readonly Option<string> _part = Options.New<string>(
        "--part", "NAME", "The body part to follow; by default a central one, such as the thorax, or else the first.");

    private readonly Option<double?> _likelihood = Options.New<double?>(
        "--min-likelihood", "P", "Drop the points that the tracker rates lower; 0.6 by default, and 0 for SLEAP.");

    private readonly Option<string> _id = Options.New<string>("--id", "COLUMN", "The column that tells animals apart.");
    private readonly Option<string> _yAxis = Options.New<string>(
        "--y-axis", "up|down", "Which way the file's y points; by default down for a tracker's pixels, and up otherwise.");

    private readonly Option<string> _release = Options.New<string>(
        "--release", $"TIME|{Farthest}",
        "Where the way home begins: at a time in seconds (a frame, without times), or farthest from the start.");

    private readonly Option<bool> _realTime = new("--real-time")
    {
        Description = "Walk the routes in their own seconds, and do not rescale them to 1 m/s.",
    };

    public TrackOptions(Command command) => Array.ForEach(All, command.Add);

    private Option[] All => [_scale, _fps, _part, _likelihood, _id, _yAxis, _release];

    /// <summary>For a command that lets models walk the tracks.</summary>
    public static TrackOptions ForModels(Command command)
    {
        var options = new TrackOptions(command);
        command.Add(options._realTime);
        return options;
    }

    /// <summary>With the key set by hand, the notes and the units would not know of it.</summary>
    public Walking WalkingOf(Call call) =>
        call.Parsed.Tokens.Any(token => token.Value.StartsWith($"{Walking.RealTimeKey}=", StringComparison.Ordinal))
            ? throw new Place("--set").Error($"give {_realTime.Name} in place of this key.")
            : new(call.Parsed.GetValue(_realTime));

    /// <param name="notes">Gets what was dropped, assumed or converted.</param>
    /// <returns>Each file once, under the shortest path to it.</returns>
    public List<RouteFile> Open(Call call, IEnumerable<string> paths, List<string> notes)
    {
        var options = new RouteOptions
        {
            Scale = Bounds.Within(call, _scale, 1e-12, 1e6),
            Fps = Bounds.Within(call, _fps, 1e-6, 1e7),
            Part = call.Parsed.GetValue(_part),
            MinLikelihood = Bounds.Within(call, _likelihood, 0, 1),
            Id = call.Parsed.GetValue(_id),
            IsYDown = call.Parsed.GetValue(_yAxis) switch
            {
                null => null,
                "up" => false,
                "down" => true,
                var other => throw new Place(_yAxis.Name).Error(Spelling.Unknown("choice", other, ["up", "down"])),
            },
            ReleasesAtFarthest = call.Parsed.GetValue(_release) == Farthest,
            Release = call.Parsed.GetValue(_release) is { } release and not Farthest
                ? Options.Number(release) ?? throw new Place(_release.Name).Error($"give a number, or '{Farthest}'.")
                : null,
        };
        List<RouteFile> files = [];
        foreach (var path in paths.Distinct())
        {
            call.Surroundings.Cancellation.ThrowIfCancellationRequested();
            files.Add(RouteFile.Open(path, options) with { Path = Paths.Shorten(path, call.Surroundings.Folder) });
        }

        // Reading leaves several times the tracks' size in large arrays, which would still be there when the plots are drawn.
        if (files.Sum(file => file.Routes.Sum(route => (long)route.X.Length)) > ManyPoints)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive);
        }

        // Files of one name in several folders go by their paths.
        files = files.DistinctBy(file => file.Label).Count() == files.Count
            ? files
            : files.ConvertAll(file => file with { Label = file.Path });
        notes.AddRange(RouteNotes.Of(files));
        return files;
    }

    /// <param name="input">What is read in place of tracks.</param>
    public void RefuseAny(Call call, string input)
    {
        if (Array.Find(All, option => call.Parsed.GetResult(option) is not null) is { } given)
        {
            throw new Place(given.Name).Error($"it is for a file of tracks, and has no effect on {input}. Leave it out.");
        }
    }
}
