using PiHarness;
using static PiHarness.Maths;

namespace FlawedPlugins;

[Plugin("system-exp-cell", "Calls Math.Exp in its step")]
public readonly struct SystemExpCell : ICellRule
{
    public Lanes Start() => 0;

    public Lanes Step(Lanes input, Lanes dt) => Sigmoid(input * Math.Exp(0.5));
}

[Plugin("corner-cell", "Is NaN only where two parameters are both at an end")]
public struct CornerCell : ICellRule
{
    [Parameter("One term", Default = 1, Min = 0, Max = 1, Evolvable = true)]
    public Lanes A;

    [Parameter("The other", Default = 1, Min = 0, Max = 1, Evolvable = true)]
    public Lanes B;

    public readonly Lanes Start() => 0;

    public readonly Lanes Step(Lanes input, Lanes dt) => Sigmoid(input * A / (A + B));
}

[Plugin("allocating-cell", "Makes a list in its step")]
public readonly struct AllocatingCell : ICellRule
{
    public Lanes Start() => 0;

    public Lanes Step(Lanes input, Lanes dt) => Sigmoid(new List<Lanes> { input, dt }.Aggregate((sum, term) => sum + term));
}
