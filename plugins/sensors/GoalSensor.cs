namespace PiHarness.Plugins.Sensors;

[Plugin("goal", "A direction to be held, as the cells NAME.x and NAME.y. It measures NAME.error, the heading less that")]
public sealed class GoalSensor : Sensor
{
    private Signal _goal, _heading, _error;
    private Outlet _x, _y;

    [Parameter("Without it, the trials' goals are spread evenly round the circle", Unit = "°", Min = -360, Max = 360)]
    public double? Direction { get; init; }

    public override void Attach(IRig rig)
    {
        (_goal, _heading, _error) = (rig.State(), rig.Read(Signals.Heading), rig.Measure($"{rig.Name}.error", "°"));
        _x = Open(rig, new($"{rig.Name}.x") { Direction = 0 });
        _y = Open(rig, new($"{rig.Name}.y") { Direction = Pi / 2 });
    }

    public override void Reset(Agent agent, Trial trial) =>
        agent[_goal] = Direction * Degree ?? TwoPi * (trial.Index + 0.5) / trial.Count;

    public override void Step(Agents agents)
    {
        var (sin, cos) = SinCos(agents[_goal]);
        _x.Emit(agents, cos);
        _y.Emit(agents, sin);
        agents[_error] = Wrap(agents[_heading] - agents[_goal]) / Degree;
    }
}
