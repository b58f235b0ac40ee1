using PiHarness;
using static PiHarness.Maths;

namespace MyPlugins;

// A whole model. Step is recorded once and compiled: keep state in signals, and choose with Where, not with 'if'.
[Plugin("my-plugin", "A Cartesian home vector that leaks")]
public sealed class MyPlugin : IController
{
    private Signal _cos, _sin, _speed, _elapsed, _homeX, _homeY, _turn;

    [Parameter("Share of the home vector that is lost in a second", Unit = "1/s", Min = 0, Max = 1, Fitted = true)]
    public double Leak { get; init; } = 0.001;

    public void Attach(IRig rig)
    {
        // The body's own heading has no noise. To meet the scenario's compass, read the ports in rig.Inputs instead.
        (_cos, _sin) = (rig.Read(Signals.HeadingCos), rig.Read(Signals.HeadingSin));
        (_speed, _elapsed) = (rig.Read("speed", otherwise: 1), rig.Read(Signals.Elapsed));
        (_homeX, _homeY, _turn) = (rig.Write(Signals.HomeX), rig.Write(Signals.HomeY), rig.Write(Signals.Turn));
    }

    public void Step(Agents agents)
    {
        var (cos, sin, speed, dt) = (agents[_cos], agents[_sin], agents[_speed], agents[_elapsed]);
        var x = agents[_homeX] -= dt * (speed * cos + Leak * agents[_homeX]);
        var y = agents[_homeY] -= dt * (speed * sin + Leak * agents[_homeY]);
        agents[_turn] = 10 * Atan2(y * cos - x * sin, x * cos + y * sin);
    }
}
