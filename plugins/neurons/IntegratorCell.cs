namespace PiHarness.Plugins.Neurons;

[Plugin("integrator", "A cell whose output is the sum of its input over time, less a leak")]
public struct IntegratorCell : ICellRule
{
    [Parameter("The share that leaks in a unit of time", Unit = "1/time", Min = 0, Max = 1000, Evolvable = true)]
    public Lanes Leak;

    private Lanes _sum;

    public readonly Lanes Start() => 0;

    public Lanes Step(Lanes input, Lanes dt) => _sum += dt * (input - Leak * _sum);
}
