using ScottPlot;

namespace PiHarness.Reporting.Plots;

/// <summary>ScottPlot leaves a line's dashes on the paint that it shares with markers, and Skia complains on stderr.</summary>
internal sealed class DashReset : IPlottable
{
    public bool IsVisible { get; set; } = true;

    public IAxes Axes { get; set; } = new Axes();

    public IEnumerable<LegendItem> LegendItems => [];

    public static void AfterEachMark(Plot plot)
    {
        var marks = plot.PlottableList.SelectMany(mark => new[] { mark, new DashReset() }).ToList();
        plot.PlottableList.Clear();
        plot.PlottableList.AddRange(marks);
    }

    public AxisLimits GetAxisLimits() => AxisLimits.NoLimits;

    public void Render(RenderPack rp) => rp.Paint.SKPathEffect = null!;
}
