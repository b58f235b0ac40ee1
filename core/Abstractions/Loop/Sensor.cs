namespace PiHarness;

/// <summary>
/// A sensor with the usual noise parameters, so that a scenario keeps its noise when one sensor replaces another.
/// </summary>
public abstract class Sensor : ISensor
{
    [Parameter("Half-width of uniform noise, or deviation of Gaussian noise", Min = 0, Max = 1000)]
    public double Noise { get; init; }

    [Parameter("Distribution of the noise")]
    public NoiseShape NoiseShape { get; init; }

    [Parameter("How often the noise changes; 0 for every step", Unit = "1/time", Min = 0, Max = 1e6)]
    public double NoiseRate { get; init; }

    public abstract void Attach(IRig rig);

    public virtual void Reset(Agent agent, Trial trial)
    {
    }

    public abstract void Step(Agents agents);

    protected Outlet Open(IRig rig, Port port) => Open(rig, port, noiseScale: 1);

    /// <summary>For a port that gets more or less of the sensor's noise than the others.</summary>
    protected Outlet Open(IRig rig, Port port, double noiseScale) =>
        new(rig.Input(port), rig.Noise(port.Name, new(NoiseShape, Noise * noiseScale, NoiseRate)));
}

/// <summary>A sensor's port, with its own noise.</summary>
public readonly struct Outlet
{
    private readonly Signal _port;
    private readonly Signal _noise;

    internal Outlet(Signal port, Signal noise)
    {
        _port = port;
        _noise = noise;
    }

    public void Emit(Agents agents, Lanes activation) => agents[_port] = activation + agents[_noise];
}
