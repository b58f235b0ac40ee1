namespace PiHarness.Plugins.Analyses;

[Plugin("tuning-shape", "A row for each compass cell, from one even turn without noise: its peak, range, peaks and asymmetry")]
public sealed class TuningShape : CompassAnalysis
{
    /// <summary>A rise smaller than this is rounding.</summary>
    private const double Flat = 1e-12;

    [Parameter(
        "Mirror the curve about an axis this far from its peak, for a control that is not symmetric",
        Unit = "°", Min = 0, Max = 180)]
    public double AxisOffset { get; init; }

    protected override IReadOnlyList<Column> Columns =>
        [new("cell") { IsText = true }, new("peak", "°"), new("peaks"), new("lowest"), new("highest"), new("asymmetry")];

    protected override void Read(int trial, Trace trace, Table table)
    {
        var count = trace.Count;
        foreach (var (cell, (name, _)) in Cells.Index())
        {
            double[] curve = [.. Enumerable.Range(0, count).Select(sample => trace[sample][1 + cell])];
            double At(int sample) => curve[(sample % count + count) % count];

            var peak = Array.IndexOf(curve, curve.Max());
            var rises = Enumerable.Range(0, count)
                .Select(sample => At(sample + 1) - At(sample))
                .Where(rise => Abs(rise) > Flat)
                .ToList();
            var peaks = rises.Where((rise, index) => rise > 0 && rises[(index + 1) % rises.Count] < 0).Count();
            var axis = peak + (int)Math.Round(AxisOffset / 360 * count);
            var asymmetry = Enumerable.Range(0, count).Max(offset => Abs(At(axis + offset) - At(axis - offset)));
            table.Add(name, Degrees(trace[peak][0]), peaks, curve.Min(), curve.Max(), asymmetry);
        }
    }
}
