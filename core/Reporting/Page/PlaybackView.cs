using System.Globalization;
using System.Text;

namespace PiHarness.Reporting.Page;

/// <param name="Data">JSON for player.js. It stands in an attribute, and is never run.</param>
internal sealed record PlaybackView(string Anchor, string Title, string Caption, string Data)
{
    public static PlaybackView? Of(Playback? trial, string anchor)
    {
        if (trial is null)
        {
            return null;
        }

        // A time needs more digits than a picture, to tell its frames apart.
        static double[] Rounded(double[] values, string digits) => Array.ConvertAll(
            values, value => double.Parse(value.ToString(digits, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture));
        var data = Json.Compact(new
        {
            Frames = trial.Frames.ToDictionary(signal => signal.Key, signal => Rounded(signal.Value, "G5")),
            Cells = trial.Cells.Select(cell => cell with { Values = Rounded(cell.Values, "G3") }),
        });
        string[] sentences =
        [
            "Lengths and times are in the scenario's own units.",
            trial.Frames.ContainsKey(Signals.HomeX) ? "" : "This model has no readout, so only the true home vector is drawn.",
            trial.Cells.Count == 0
                ? "No cell's activity changes in this trial."
                : "Each row of activity is shaded from its own least value, faint, to its greatest, strong.",
            trial.LeftOut > 0 ? $"The rows are an even sample, which leaves out {Wording.Count(trial.LeftOut, "signal")}." : "",
        ];
        return new(anchor, trial.Title, string.Join(' ', sentences.Where(each => each != "")), Encoding.UTF8.GetString(data));
    }
}
