using PiHarness;
using static PiHarness.Maths;

namespace MyPlugins;

// One link of a network. A Lanes holds a number for each of eight agents: choose with Where(a > b, x, y), and not with 'if'.
// To let other links drive it too, also implement IModulatedLinkRule.
[Plugin("my-plugin", "A synapse that tires with use")]
public struct MyPlugin() : IPlasticLinkRule
{
    [Parameter("Weight at rest", Min = -100, Max = 100, Evolvable = true)]
    public Lanes Weight = 1;

    [Parameter("How fast activity uses up the resource", Min = 0, Max = 10, Evolvable = true)]
    public Lanes Use = 5;

    [Parameter("Time constant of recovery", Min = 0.01, Max = 1e6, Evolvable = true, Role = ParameterRole.TimeConstant)]
    public Lanes Recovery = 0.8;

    // Every other field is state, which scenarios can trace as LINK.x.
    private Lanes _x = 1;

    public readonly Lanes Start() => Weight * _x;

    // It gets the outputs of its source and its target, and gives the weight for the next step.
    public Lanes Step(Lanes pre, Lanes post, Lanes dt)
    {
        _x += dt * ((1 - _x) / Recovery - Use * _x * Clamp(pre, 0, 1));
        return Weight * _x;
    }
}
