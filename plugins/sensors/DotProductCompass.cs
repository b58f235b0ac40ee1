namespace PiHarness.Plugins.Sensors;

/// <summary>
/// The cosine as a dot product of two unit vectors, so that one sine and cosine of the heading serve every cell.
/// </summary>
public abstract class DotProductCompass : Compass
{
    private (Outlet Outlet, Signal Cos, Signal Sin)[] _cells = [];
    private Signal _cos, _sin, _speed;

    [Parameter("Multiply the response by the speed (2007, §4)")]
    public bool SpeedWeighted { get; init; }

    public override void Attach(IRig rig)
    {
        base.Attach(rig);
        _cells = [.. Cells.Select(cell => (cell.Outlet, rig.State(), rig.State()))];
        _cos = rig.Read(Signals.HeadingCos);
        _sin = rig.Read(Signals.HeadingSin);
        _speed = SpeedWeighted ? rig.Read(Signals.Speed) : default;
    }

    public override void Reset(Agent agent, Trial trial)
    {
        for (var cell = 0; cell < _cells.Length; cell++)
        {
            (agent[_cells[cell].Sin], agent[_cells[cell].Cos]) = SinCos(agent[Cells[cell].Direction]);
        }
    }

    public override void Step(Agents agents)
    {
        var scale = SpeedWeighted ? agents[_speed] : 1;
        foreach (var cell in _cells)
        {
            cell.Outlet.Emit(agents, scale * Shape(MultiplyAdd(agents[cell.Cos], agents[_cos], agents[cell.Sin] * agents[_sin])));
        }
    }

    protected sealed override Lanes Respond(Lanes offset) => Shape(Cos(offset));

    /// <param name="cosine">Of the angle from the preferred direction.</param>
    protected virtual Lanes Shape(Lanes cosine) => cosine;
}

[Plugin("direction-cells", "Three cells that give the dot product of the heading with their preferred direction (2007, Eqn 1)")]
public sealed class DirectionCells : DotProductCompass
{
    public DirectionCells() => Directions = [60, 180, 300];

    [Parameter(
        "Adds each cell's noise to both parts of the heading's vector, as the authors' program does, and not to its output")]
    public bool NoiseOnHeading { get; init; }

    protected override double NoiseScale(double degrees) =>
        NoiseOnHeading ? Abs(Cos(degrees * Degree) + Sin(degrees * Degree)) : 1;
}

[Plugin("cosine", "Compass cells with a cosine response, from −1 to 1 (2005, Fig 3)")]
public sealed class CosineCompass : DotProductCompass;

[Plugin("cosine-of-angle", "The cosine compass, evaluated from the angle itself: a slower, independent check on the dot product")]
public sealed class CosineOfAngle : Compass
{
    protected override Lanes Respond(Lanes offset) => Cos(offset);
}
