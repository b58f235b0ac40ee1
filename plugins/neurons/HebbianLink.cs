namespace PiHarness.Plugins.Neurons;

[Plugin("hebbian", "A link that grows with the product of the activity at its ends, and decays to its resting weight")]
public struct HebbianLink : IPlasticLinkRule
{
    [Parameter("Resting weight of a link", Min = -1000, Max = 1000, Evolvable = true)]
    public Lanes Weight;

    [Parameter("Learning rate", Unit = "1/time", Min = -100, Max = 100, Evolvable = true)]
    public Lanes Rate;

    [Parameter(
        "Time constant of forgetting",
        Unit = "time", Default = 100, Min = 1, Max = 1e6, Evolvable = true, Role = ParameterRole.TimeConstant)]
    public Lanes Forgetting;

    private Lanes _w;

    public Lanes Start() => _w = Weight;

    public Lanes Step(Lanes pre, Lanes post, Lanes dt) => _w += dt * (Rate * pre * post - (_w - Weight) / Forgetting);
}
