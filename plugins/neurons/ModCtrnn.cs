namespace PiHarness.Plugins.Neurons;

[Plugin("modctrnn", "CTRNN cells, with links whose weights other links can drive (2005, Eqn 7)", PairedWith = typeof(Ctrnn))]
public struct ModCtrnn : IModulatedLinkRule
{
    [Parameter("Resting weight β of a link", Min = -1000, Max = 1000, Evolvable = true)]
    public Lanes Weight;

    [Parameter(
        "Time constant α of a link",
        Unit = "time", Default = 1, Min = 1e-4, Max = 1e6, Evolvable = true, Role = ParameterRole.TimeConstant)]
    public Lanes Alpha;

    private Lanes _w;

    public Lanes Start() => _w = Weight;

    public Lanes Step(Lanes input, Lanes dt) => _w += dt / Alpha * (Weight + input - _w); // α dw/dt = −w + β + Σ w′ z′
}
