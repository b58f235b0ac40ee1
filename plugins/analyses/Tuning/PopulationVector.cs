namespace PiHarness.Plugins.Analyses;

[Plugin("population-vector", "A row for each step: the heading that the compass cells' vector sum points to, and its error")]
public sealed class PopulationVector : CompassAnalysis
{
    protected override IReadOnlyList<Column> Columns => [new("heading", "°"), new("decoded", "°"), new("error", "°")];

    protected override void Read(int trial, Trace trace, Table table)
    {
        for (var sample = 0; sample < trace.Count; sample++)
        {
            var (heading, x, y) = (trace[sample][0], 0.0, 0.0);
            foreach (var (cell, (_, direction)) in Cells.Index())
            {
                x += trace[sample][1 + cell] * Cos(direction);
                y += trace[sample][1 + cell] * Sin(direction);
            }

            table.Add(Degrees(heading), Degrees(Atan2(y, x)), Wrap(Atan2(y, x) - heading) / Degree);
        }
    }
}
