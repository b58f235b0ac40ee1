namespace PiHarness.Plugins.Sensors;

[Plugin("sideslip", "The body's speed towards its left, as optic flow would give it; 0 on a body that cannot slip")]
public sealed class SideslipSensor : Sensor
{
    private Signal _sideslip;
    private Outlet _outlet;

    public override void Attach(IRig rig) =>
        (_sideslip, _outlet) = (rig.Read(Signals.Sideslip, otherwise: 0), Open(rig, new(rig.Name)));

    public override void Step(Agents agents) => _outlet.Emit(agents, agents[_sideslip]);
}
