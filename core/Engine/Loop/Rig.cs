using PiHarness.Engine.Frames;
using PiHarness.Engine.Randomness;

namespace PiHarness.Engine.Loop;

/// <summary>One part's view of the wiring.</summary>
internal sealed class Rig(Wiring wiring, NoiseBank noiseBank, string key, string plugin, ModelScale scale, int laneCount) : IRig
{
    public string Name => key;

    public double Step => scale.Step;

    public ModelScale Scale
    {
        get
        {
            wiring.UsesScale = true;
            return scale;
        }
    }

    public int LaneCount => laneCount;

    public IReadOnlyList<Port> Inputs => wiring.Inputs;

    public Signal Read(string name) => wiring.Read(name, plugin);

    public Signal Read(string name, double otherwise) => wiring.Read(name, otherwise);

    public Signal Write(string name, double initial = 0) => Owned(name, wiring.Write(name, plugin, initial));

    public Signal Measure(string name, string unit = "", double initial = 0) =>
        (wiring.Measures[name] = (Write(name, initial), unit)).Signal;

    public Signal State(double initial = 0) => Owned(null, wiring.Allocate(initial));

    public Signal Noise(string name, Noise noise)
    {
        var signal = wiring.Write($"noise.{name}", plugin, 0);
        noiseBank.Add(name, noise, signal);
        return signal;
    }

    public Signal Input(Port port)
    {
        var signal = Write(port.Name);
        wiring.AddInput(port);
        return signal;
    }

    public Signal Motor(Port port, double otherwise = 0)
    {
        wiring.Motors.Add(port);
        return Read(port.Name, otherwise);
    }

    public Signal Tuning(string port, double otherwise) => wiring.Tunings[port] = State(otherwise);

    public bool Has(string name) => wiring.IsWritten(name);

    private Signal Owned(string? name, Signal signal)
    {
        wiring.Owned.Add((key, plugin, name, signal));
        return signal;
    }
}
