using System.Text.Json.Nodes;

namespace PiHarness.Studies.Tracks;

/// <summary>
/// tracks.json and tracks.csv, with a row for each animal. Scripts rely on them: add fields, but never rename one.
/// </summary>
public static class TrackTable
{
    public const string Name = "tracks";

    private static readonly (string Name, string Unit, Func<Track, double> Of)[] Measures =
    [
        ("points", "", track => track.Route.X.Length),
        ("pathLength", "m", track => track.Route.Length()),
        ("endX", "m", track => track.Route.X[^1] - track.Route.X[0]),
        ("endY", "m", track => track.Route.Y[^1] - track.Route.Y[0]),
        ("missing", "", track => track.Route.Missing),
        ("doubtful", "", track => track.Route.Doubtful),
        ("duration", "s", track => track.Duration),
        ("bearing", "°", track => track.Homing.Bearing),
        ("headingError", "°", track => track.HeadingError),
        ("runLength", "m", track => track.Homing.RunLength),
        ("runX", "m", track => track.Homing.RunX - track.Route.X[0]),
        ("runY", "m", track => track.Homing.RunY - track.Route.Y[0]),
        ("straightness", "", track => track.Homing.Straightness),
        ("searchX", "m", track => track.Homing.SearchX - track.Route.X[0]),
        ("searchY", "m", track => track.Homing.SearchY - track.Route.Y[0]),
        ("searchWidth", "m", track => track.Homing.SearchWidth),
        ("nestNearest", "m", track => track.NestNearest),
        ("meanSpeed", "m/s", track => track.MeanSpeed),
        ("speedDeviation", "m/s", track => track.SpeedDeviation),
        ("step", "m", track => track.Statistics.Step),
        ("pathStraightness", "", track => track.Statistics.Straightness),
        ("turnConcentration", "", track => track.Statistics.TurnConcentration),
        ("meanCosine", "", track => track.Statistics.MeanCosine),
        ("emaxSteps", "", track => track.Statistics.EmaxSteps),
        ("emax", "m", track => track.Statistics.Emax),
        ("sinuosity", "rad/√m", track => track.Statistics.Sinuosity),
    ];

    public static JsonArray Json(TrackStudy study) => Results.Json.List(study.Tracks, track =>
    {
        var row = new JsonObject { ["file"] = track.File.Path, ["animal"] = track.Route.Name };
        Array.ForEach(Measures, measure => row[measure.Name] = Results.Json.Number(measure.Of(track)));
        return row;
    });

    internal static Table Of(TrackStudy study)
    {
        var table = new Table(
        [
            new("file") { IsText = true }, new("animal") { IsText = true },
            .. Measures.Select(measure => new Column(measure.Name, measure.Unit)),
        ]);
        foreach (var track in study.Tracks)
        {
            table.Add([track.File.Path, track.Route.Name, .. Measures.Select(measure => measure.Of(track))]);
        }

        return table;
    }
}
