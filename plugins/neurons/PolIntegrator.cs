namespace PiHarness.Plugins.Neurons;

/// <summary>
/// Designed by hand. The polarisation cells give the body's axis precisely, and leave open which end is the head. The cue has
/// only to be right within 90° to settle that. It steers through the same two motors as the networks of 2005.
/// </summary>
[Plugin(
    "pol-integrator",
    "An exact integrator on polarisation cells, whose two candidate headings a coarse 'sun' sensor decides")]
public sealed class PolIntegrator : IController
{
    /// <summary>The motors saturate from about 20° off course.</summary>
    private const double Steering = 1.5;

    private Senses _senses;
    private CellCode _cells;
    private Signal _x, _y, _cos, _sin, _homeX, _homeY, _left, _right;

    public enum Source
    {
        Both,

        /// <summary>The best that the cells can do alone: the candidate that is nearer to the last one.</summary>
        CellsAlone,
        CueAlone,
    }

    [Parameter("What gives the heading; the last two are controls")]
    public Source Heading { get; init; }

    public void Attach(IRig rig)
    {
        (_senses, _cells) = (new(rig, "sun"), new(rig, "compass", harmonic: 2));
        (_x, _y, _cos, _sin) = (rig.Write("memory.x"), rig.Write("memory.y"), rig.State(1), rig.State());
        (_homeX, _homeY) = (rig.Write(Signals.HomeX), rig.Write(Signals.HomeY));
        (_left, _right) = (rig.Write(Signals.Left), rig.Write(Signals.Right));
    }

    public void Step(Agents agents)
    {
        var (cos, sin) = (agents[_cos], agents[_sin]) = Heading switch
        {
            Source.CueAlone => _senses.Heading(agents),
            Source.CellsAlone => CandidateNear(agents, (agents[_cos], agents[_sin])),
            _ => CandidateNear(agents, _senses.Heading(agents)),
        };
        var stride = _senses.Speed(agents) * _senses.Elapsed(agents);
        var (x, y) = (agents[_x] += stride * cos, agents[_y] += stride * sin);
        (agents[_homeX], agents[_homeY]) = (-x, -y);

        var side = Where(_senses.SeesBeacon(agents), _senses.BeaconSide(agents), (x * sin - y * cos) / (Length(x, y) + 1e-300));
        agents[_right] = 1 - (agents[_left] = Clamp(0.5 + Steering * side, 0, 1));
    }

    private (Lanes Cos, Lanes Sin) CandidateNear(Agents agents, (Lanes X, Lanes Y) guess)
    {
        var doubled = _cells.Read(agents);
        var (sin, cos) = SinCos(0.5 * Atan2(doubled.Y, doubled.X));
        var sign = Where(cos * guess.X + sin * guess.Y < 0, -1, 1);
        return (sign * cos, sign * sin);
    }
}
