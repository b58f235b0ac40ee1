namespace PiHarness.Plugins.Sensors;

/// <summary>The cosine as a dot product of two unit vectors, so that one sine and cosine of the heading serve every cell.</summary>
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
        _speed = SpeedWeighted ? rig.Read(Signals.Speed) : rig.State(1);
    }

    public override void Reset(Agent agent, Trial trial)
    {
        for (var cell = 0; cell < _cells.Length; cell++)
        {
            var (sin, cos) = SinCos(agent[Cells[cell].Direction]);
            (agent[_cells[cell].Cos], agent[_cells[cell].Sin]) = (cos[0], sin[0]);
        }
    }

    public override void Step(ReadOnlySpan<Agents> batch)
    {
        var (cos, sin, speed) = (_cos, _sin, _speed);
        foreach (var cell in _cells)
        {
            foreach (var agents in batch)
            {
                cell.Outlet.Emit(agents, agents[speed] * MultiplyAdd(agents[cell.Cos], agents[cos], agents[cell.Sin] * agents[sin]));
            }
        }
    }

    protected override Lanes Respond(Lanes offset) => Cos(offset);
}

[Plugin("direction-cells", "Three cells that give the dot product of the heading with their preferred direction (2007, Eqn 1)")]
public sealed class DirectionCells : DotProductCompass
{
    public DirectionCells() => Directions = [60, 180, 300];
}

[Plugin("cosine", "Compass cells with a cosine response, from −1 to 1 (2005, Fig 3)")]
public sealed class CosineCompass : DotProductCompass;

[Plugin("cosine-of-angle", "The cosine compass, evaluated from the angle itself: a slower, independent check on the dot product")]
public sealed class CosineOfAngle : Compass
{
    protected override Lanes Respond(Lanes offset) => Cos(offset);
}
