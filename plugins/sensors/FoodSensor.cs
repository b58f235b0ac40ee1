namespace PiHarness.Plugins.Sensors;

[Plugin("food", "1 once the agent has reached its food, and 0 before")]
public sealed class FoodSensor : Sensor
{
    private Signal _fed;
    private Outlet _outlet;

    public override void Attach(IRig rig)
    {
        _fed = rig.Read(Signals.Fed);
        _outlet = Open(rig, new(rig.Name));
    }

    public override void Step(Agents agents) => _outlet.Emit(agents, agents[_fed]);
}
