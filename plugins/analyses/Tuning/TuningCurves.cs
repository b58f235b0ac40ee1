namespace PiHarness.Plugins.Analyses;

[Plugin("tuning-curves", "A row for each compass cell and step: the heading, the response, and what it differs from a cosine by")]
public sealed class TuningCurves : CompassAnalysis
{
    protected override IReadOnlyList<Column> Columns =>
        [new("trial"), new("cell") { IsText = true }, new("heading", "°"), new("response"), new("residual")];

    protected override void Read(int trial, Trace trace, Table table)
    {
        foreach (var (cell, (name, direction)) in Cells.Index())
        {
            for (var sample = 0; sample < trace.Count; sample++)
            {
                var (heading, response) = (trace[sample][0], trace[sample][1 + cell]);
                table.Add(trial, name, Degrees(heading), response, response - Cos(heading - direction));
            }
        }
    }
}
