namespace PiHarness.Plugins.Sensors;

/// <summary>Cells that each respond most to one heading. Their ports are NAME.1, NAME.2 and so on.</summary>
public abstract class Compass : Sensor
{
    private Signal _heading;

    [Parameter("Preferred directions", Unit = "°", Min = -360, Max = 360)]
    public IReadOnlyList<double> Directions { get; init; } = [-45, 45];

    [Parameter("Replaces 'directions' by this many cells, evenly spaced and symmetric about east", Min = 1, Max = 360)]
    public int? Count { get; init; }

    protected CompassCell[] Cells { get; private set; } = [];

    public override void Attach(IRig rig)
    {
        var degrees = Count is { } count
            ? [.. Enumerable.Range(0, count).Select(cell => (cell + 0.5) * 360 / count)]
            : Directions;
        string PortOf(int cell) => FormattableString.Invariant($"{rig.Name}.{cell + 1}");
        string? MirrorOf(int cell) => Enumerable.Range(0, degrees.Count)
            .Where(other => other != cell && Abs(Wrap((degrees[cell] + degrees[other]) * Degree)) < 1e-9)
            .Select(PortOf).FirstOrDefault();

        _heading = rig.Read(Signals.Heading);
        Cells = [.. degrees.Select((direction, cell) => new CompassCell(
            Open(rig, new(PortOf(cell)) { Mirror = MirrorOf(cell), Direction = direction * Degree }, NoiseScale(direction)),
            rig.Tuning(PortOf(cell), direction * Degree)))];
    }

    public override void Step(Agents agents)
    {
        var heading = Heading(agents);
        foreach (var (outlet, direction) in Cells)
        {
            outlet.Emit(agents, Respond(Wrap(heading - agents[direction])));
        }
    }

    protected virtual double NoiseScale(double degrees) => 1;

    protected virtual Lanes Heading(Agents agents) => agents[_heading];

    /// <param name="offset">The heading less the preferred direction, within ±π.</param>
    protected abstract Lanes Respond(Lanes offset);

    protected readonly record struct CompassCell(Outlet Outlet, Signal Direction);
}
