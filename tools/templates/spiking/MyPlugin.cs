using PiHarness;
using static PiHarness.Maths;

namespace MyPlugins;

// One cell of a network. A Lanes holds a number for each of eight agents: choose with Where(a > b, x, y), and not with 'if'.
[Plugin("my-plugin", "A noisy integrate-and-fire cell behind a leaky dendrite")]
public struct MyPlugin() : ICellRule
{
    // These three take over the numbers of the cell that this one replaces, by their names or else by their roles.
    [Parameter("Time constant of the dendrite", Min = 0.01, Max = 1e6, Evolvable = true, Role = ParameterRole.TimeConstant)]
    public Lanes Tau = 1;

    [Parameter("Bias b", Min = -100, Max = 100, Evolvable = true)]
    public Lanes Bias;

    [Parameter(
        "The dendrite's potential at the start", Min = -100, Max = 100, Evolvable = true, Role = ParameterRole.InitialState)]
    public Lanes V0;

    [Parameter("The highest rate, in spikes for each unit of time", Min = 1, Max = 1e4)]
    public Lanes TopRate = 500;

    [Parameter("Strength of the noise", Min = 0, Max = 100)]
    public Lanes Sigma = 1;

    // A fresh standard Gaussian in each step. Multiplied by Sqrt(dt), it is equally strong at any step.
    [WhiteNoise]
    private Lanes _xi;

    private Lanes _dendrite, _v;

    public Lanes Start()
    {
        _dendrite = V0;
        return 0;
    }

    public Lanes Step(Lanes input, Lanes dt)
    {
        _dendrite += dt / Tau * (input - _dendrite);
        _v += dt * TopRate * Sigmoid(_dendrite + Bias) + Sigma * Sqrt(dt) * _xi;
        var fires = _v >= 1;
        _v = Where(fires, _v - 1, _v);

        // A spike has the same area at any step, and the mean output is 1 at the highest rate.
        return Where(fires, 1 / (dt * TopRate), 0);
    }
}
