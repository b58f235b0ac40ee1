namespace PiHarness.Plugins.Sensors;

[Plugin("beacon", "Two eyes, NAME.left and NAME.right, that give ½ ± ½ sin of the beacon's bearing, and 0 while none is lit")]
public sealed class BeaconSensor : Sensor
{
    private Signal _x, _y, _cos, _sin, _beaconX, _beaconY, _lit;
    private Outlet _left, _right;

    public override void Attach(IRig rig)
    {
        (_x, _y) = (rig.Read(Signals.X), rig.Read(Signals.Y));
        (_cos, _sin) = (rig.Read(Signals.HeadingCos), rig.Read(Signals.HeadingSin));
        (_beaconX, _beaconY) = (rig.Read(Signals.BeaconX, otherwise: 0), rig.Read(Signals.BeaconY, otherwise: 0));
        _lit = rig.Read(Signals.BeaconLit, otherwise: 0);
        _left = Open(rig, new($"{rig.Name}.left") { Mirror = $"{rig.Name}.right" });
        _right = Open(rig, new($"{rig.Name}.right") { Mirror = $"{rig.Name}.left" });
    }

    public override void Step(Agents agents)
    {
        var dx = agents[_beaconX] - agents[_x];
        var dy = agents[_beaconY] - agents[_y];
        var half = 0.5 * agents[_lit];

        // cos(θ_B ∓ π/2) = ± sin θ_B. The tiny term keeps an agent that stands on the beacon from dividing by zero.
        var side = half * (agents[_cos] * dy - agents[_sin] * dx) / (Length(dx, dy) + 1e-300);
        _left.Emit(agents, half + side);
        _right.Emit(agents, half - side);
    }
}
