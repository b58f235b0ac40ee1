namespace PiHarness.Plugins.Sensors;

[Plugin("slope", "The slope of the ground along the way, in radians; 0 unless a protocol sets one")]
public sealed class SlopeSensor : Sensor
{
    private Signal _pitch;
    private Outlet _outlet;

    public override void Attach(IRig rig) =>
        (_pitch, _outlet) = (rig.Read(Signals.Pitch, otherwise: 0), Open(rig, new(rig.Name)));

    public override void Step(Agents agents) => _outlet.Emit(agents, agents[_pitch]);
}
