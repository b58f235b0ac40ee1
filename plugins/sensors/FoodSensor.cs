namespace PiHarness.Plugins.Sensors;

[Plugin("food", "1 once the agent has reached its food, and 0 before")]
public sealed class FoodSensor : Sensor
{
    private Signal _fed, _x, _food;
    private Outlet _outlet;

    [Parameter("On a track, it gives 1 only this near to where the food lay (2003, footnote 1)", Unit = "length", Min = 0)]
    public double? Reach { get; init; }

    public override void Attach(IRig rig)
    {
        _fed = rig.Read(Signals.Fed);
        (_x, _food) = Reach is null ? default : (rig.Read(Signals.X), rig.Read("foodDistance"));
        _outlet = Open(rig, new(rig.Name));
    }

    public override void Step(Agents agents) =>
        _outlet.Emit(
            agents, Reach is { } reach ? Where(Abs(agents[_x] - agents[_food]) <= reach, agents[_fed], 0) : agents[_fed]);
}
