namespace PiHarness.Reference;

public readonly record struct Neuron2005(double Tau, double Bias, double Start);

/// <param name="Source">A sensor, or <see cref="Network2005.Sensors"/> plus the index of a neuron.</param>
/// <param name="Target">The index of a neuron, or the number of neurons plus the index of a link.</param>
public readonly record struct Link2005(int Source, int Target, double Beta, double Alpha);

/// <summary>
/// Any CTRNN or ModCTRNN of the paper, as an evolution meets them, for one trial. The first three neurons are F, RL and RR.
/// </summary>
public sealed class Network2005
{
    /// <summary>The left and right compass, the left and right beacon sensor, speed and food.</summary>
    public const int Sensors = 6;

    private readonly Neuron2005[] neurons;
    private readonly Link2005[] links;
    private readonly int[] modulated;
    private readonly double[] activity, potential, weight, input;

    /// <param name="initialNoise">Draws the noise on one neuron's initial potential.</param>
    public Network2005(Neuron2005[] neurons, Link2005[] links, Func<double> initialNoise)
    {
        (this.neurons, this.links) = (neurons, links);
        modulated = [.. links.Select(link => link.Target - neurons.Length).Where(link => link >= 0).Distinct()];
        activity = new double[Sensors + neurons.Length];
        potential = [.. neurons.Select(neuron => neuron.Start + initialNoise())];
        weight = [.. links.Select(link => link.Beta)];
        input = new double[neurons.Length + links.Length];
        Fire();
    }

    public (double F, double RL, double RR) Motors => (activity[Sensors], activity[Sensors + 1], activity[Sensors + 2]);

    public void Step(double dt, params ReadOnlySpan<double> sensors)
    {
        sensors.CopyTo(activity);
        Array.Clear(input);
        for (var i = 0; i < links.Length; i++)
        {
            input[links[i].Target] += weight[i] * activity[links[i].Source];
        }

        // τ dv/dt = −v + Σ w z
        for (var i = 0; i < neurons.Length; i++)
        {
            potential[i] += dt / neurons[i].Tau * (input[i] - potential[i]);
        }

        // α dw/dt = −w + β + Σ w' z'. A link that nothing ends on stays at β.
        foreach (var i in modulated)
        {
            weight[i] += dt / links[i].Alpha * (links[i].Beta + input[neurons.Length + i] - weight[i]);
        }

        Fire();
    }

    private void Fire()
    {
        for (var i = 0; i < neurons.Length; i++)
        {
            activity[Sensors + i] = 1 / (1 + Math.Exp(-(potential[i] + neurons[i].Bias)));
        }
    }
}
