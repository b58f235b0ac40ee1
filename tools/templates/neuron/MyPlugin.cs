using PiHarness;
using static PiHarness.Maths;

namespace MyPlugins;

// One cell of a network. A Lanes holds a number for each of eight agents: choose with Where(a > b, x, y), and not with 'if'.
[Plugin("my-plugin", "A leaky integrator with a sigmoid output")]
public struct MyPlugin : ICellRule
{
    [Parameter("Time constant τ", Default = 1, Min = 0.01, Max = 1e6, Evolvable = true, Role = ParameterRole.TimeConstant)]
    public Lanes Tau;

    [Parameter("Bias b", Min = -100, Max = 100, Evolvable = true)]
    public Lanes Bias;

    [Parameter("Potential at the start", Min = -100, Max = 100, Evolvable = true, Role = ParameterRole.InitialState)]
    public Lanes V0;

    // Every other field is state, which scenarios can trace as CELL.v.
    private Lanes _v;

    public Lanes Start() => Sigmoid((_v = V0) + Bias);

    // The input is the weighted sum over the links onto this cell.
    public Lanes Step(Lanes input, Lanes dt)
    {
        _v += dt / Tau * (input - _v);
        return Sigmoid(_v + Bias);
    }
}
