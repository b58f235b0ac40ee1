namespace PiHarness.Plugins.Neurons;

[Plugin("poisson", "A source of random spikes. Its output is 1 in a step with a spike, and its input adds to its rate")]
public struct PoissonCell : ICellRule
{
    [Parameter("Spikes in a unit of time, without input", Unit = "1/time", Min = 0, Max = 1e6, Evolvable = true)]
    public Lanes Rate;

    [UniformNoise]
    public Lanes Chance;

    public readonly Lanes Start() => 0;

    public readonly Lanes Step(Lanes input, Lanes dt) => Where(Chance < (Rate + input) * dt, 1, 0);
}
