using System.Globalization;
using PiHarness.Reporting.Drawing;

namespace PiHarness.Reporting.Plots;

internal readonly record struct Tick(double Position, string Label);

/// <summary>Round values along a scale. ScottPlot's own follow the machine's culture, and know nothing of angles.</summary>
internal static class Ticks
{
    private static readonly double[] RoundSteps = [1, 2, 5, 10];
    private static readonly double[] AngleSteps = [15, 30, 45, 90, 180, 360];

    public static IReadOnlyList<Tick> Vertical(Scale scale, float height) => Along(scale, Math.Max(3, (int)(height / 38)));

    /// <summary>As many as fit side by side.</summary>
    public static IReadOnlyList<Tick> Horizontal(Scale scale, float width)
    {
        for (var most = Math.Max(3, (int)(width / 50)); ; most--)
        {
            var ticks = Along(scale, most);
            if (most == 2 || ticks.Count * (Widest(ticks) + 12) <= width)
            {
                return ticks;
            }
        }
    }

    public static float Widest(IEnumerable<Tick> ticks) =>
        ticks.SelectMany(tick => tick.Label.Split('\n')).Select(Lettering.Body.Width).DefaultIfEmpty(0).Max();

    private static List<Tick> Along(Scale scale, int most)
    {
        if (!scale.Axis.Log)
        {
            return Labelled(RoundValues(scale.Min, scale.Max, most, scale.Axis.Unit == "°"), value => value);
        }

        var (low, high) = (Math.Pow(10, scale.Min), Math.Pow(10, scale.Max));
        if (scale.Span < 1 && double.IsFinite(high))
        {
            return Labelled(RoundValues(low, high, most - 1, angles: false), Math.Log10);
        }

        double[] multiples = scale.Span * 3 <= most + 1 || scale.Span < 2 ? [1, 2, 5] : [1];
        var values = Multiples(Math.Floor(scale.Min), scale.Max, Math.Ceiling(scale.Span / most))
            .SelectMany(power => multiples.Select(multiple => multiple * Math.Pow(10, power)))
            .Where(value => value > 0 && value >= low && value <= high && double.IsFinite(value));
        return Labelled([.. values], Math.Log10);
    }

    private static List<double> RoundValues(double min, double max, int most, bool angles)
    {
        var least = (max - min) / most;
        var power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        var steps = angles && least is > 10 and <= 360 ? AngleSteps : RoundSteps.Select(step => step * power);
        return Multiples(min, max, steps.FirstOrDefault(step => step >= least, least));
    }

    private static List<double> Multiples(double min, double max, double step)
    {
        const double Slack = 1e-9;
        var first = Math.Ceiling((min / step) - Slack);
        var count = (int)(Math.Floor((max / step) + Slack) - first) + 1;
        return [.. Enumerable.Range(0, Math.Clamp(count, 0, 50)).Select(index => (first + index) * step)];
    }

    private static List<Tick> Labelled(List<double> values, Func<double, double> position)
    {
        var plain = values.All(value => Math.Abs(value) is 0 or (>= 0.99e-4 and < 1e7));
        var format = plain ? "#,0.##############" : "0.#############e0";
        return [.. values.Select(value => new Tick(position(value), Label(value, format)))];
    }

    private static string Label(double value, string format) =>
        value == 0 ? "0" : value.ToString(format, CultureInfo.InvariantCulture).Replace('-', '−');
}
