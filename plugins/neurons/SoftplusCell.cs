namespace PiHarness.Plugins.Neurons;

[Plugin("softplus", "A cell without memory, whose rate rises from 0 in a soft bend (Mussells Pires et al. 2024)")]
public struct SoftplusCell : ICellRule
{
    [Parameter("Factor on the rate", Default = 1, Min = 1e-3, Max = 1000, Evolvable = true, Role = ParameterRole.Scale)]
    public Lanes Scale;

    [Parameter("Sharpness of the bend", Default = 1, Min = 0.01, Max = 100, Evolvable = true)]
    public Lanes Slope;

    [Parameter("The input at which it bends", Min = -100, Max = 100, Evolvable = true)]
    public Lanes Threshold;

    public readonly Lanes Start() => Step(0, 0);

    public readonly Lanes Step(Lanes input, Lanes dt)
    {
        // ln(1 + exp x), in the form that cannot overflow.
        var x = Slope * (input - Threshold);
        return Scale * (Max(x, 0) + Log(1 + Exp(-Abs(x))));
    }
}
