namespace PiHarness.Plugins.Neurons;

[Plugin("homing-equation", "Exact path integration, steered by the bare homing equation (2005, Eqns 1–4)")]
public sealed class HomingEquation : IController
{
    private Senses _senses;
    private Signal _x, _y, _range, _bearing, _homeX, _homeY, _turn;

    public enum Coordinates
    {
        Cartesian,
        Polar,
    }

    [Parameter("How the home vector is stored")]
    public Coordinates Form { get; init; }

    [Parameter("Turn rate for each unit of distance from home", Unit = "1/(time·length)", Min = -1e6, Max = 1e6)]
    public double Gain { get; init; } = 1;

    [Parameter("Turn rate towards a beacon at right angles", Unit = "1/time", Min = 0, Max = 1e6)]
    public double BeaconGain { get; init; } = 100;

    public void Attach(IRig rig)
    {
        _senses = new(rig);
        (_x, _y, _range, _bearing) = (rig.Write("memory.x"), rig.Write("memory.y"), rig.Write("memory.range"), rig.State());
        (_homeX, _homeY, _turn) = (rig.Write(Signals.HomeX), rig.Write(Signals.HomeY), rig.Write(Signals.Turn));
    }

    public void Step(Agents agents)
    {
        var (cos, sin) = _senses.Heading(agents);
        var stride = _senses.Speed(agents) * _senses.Elapsed(agents);
        var turn = Form == Coordinates.Polar ? Polar(agents, Atan2(sin, cos), stride) : Cartesian(agents, cos, sin, stride);
        agents[_turn] = Where(_senses.SeesBeacon(agents), BeaconGain * _senses.BeaconSide(agents), Gain * turn);
    }

    private Lanes Cartesian(Agents agents, Lanes cos, Lanes sin, Lanes stride)
    {
        var x = agents[_x] += stride * cos; // Eqn 1
        var y = agents[_y] += stride * sin;
        (agents[_homeX], agents[_homeY]) = (-x, -y);
        return x * sin - y * cos; // Eqn 3
    }

    /// <summary>Eqn 2 is singular at the nest, so a stride is added by the triangle that it solves to.</summary>
    private Lanes Polar(Agents agents, Lanes heading, Lanes stride)
    {
        var (across, along) = SinCos(heading - agents[_bearing]);
        var (outward, sideways) = (agents[_range] + stride * along, stride * across);
        var range = agents[_range] = Length(outward, sideways);
        var bearing = agents[_bearing] = Wrap(agents[_bearing] + Atan2(sideways, outward));
        (agents[_homeX], agents[_homeY]) = (-range * Cos(bearing), -range * Sin(bearing));
        return range * Sin(heading - bearing); // Eqn 4
    }
}
