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

    public int LaneCount
    {
        get
        {
            wiring.KeepersOfState[key] = plugin;
            return laneCount;
        }
    }

    public IReadOnlyList<Port> Inputs => wiring.Inputs;

    public Signal Read(string name) => wiring.Read(Noted(name), plugin);

    public Signal Read(string name, double otherwise) => wiring.Read(Noted(name), otherwise);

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

    public SignalArray WriteArray(string name, IReadOnlyList<double> initial) =>
        WriteArray(Numbered(name, initial.Count), initial);

    public SignalArray WriteArray(IReadOnlyList<string> names, IReadOnlyList<double> initial)
    {
        var array = wiring.Allocate(initial);
        wiring.Write(names, plugin, array);
        wiring.Owned.AddRange(names.Select((name, cell) => (key, plugin, (string?)name, array[cell])));
        return array;
    }

    public SignalArray StateArray(IReadOnlyList<double> initial)
    {
        var array = wiring.Allocate(initial);
        wiring.Owned.AddRange(initial.Select((_, cell) => (key, plugin, (string?)null, array[cell])));
        return array;
    }

    public SignalArray NoiseArray(string name, int count, Noise noise)
    {
        var array = wiring.Allocate(new double[count]);
        wiring.Write(Numbered($"noise.{name}", count), plugin, array);
        foreach (var (cell, own) in Numbered(name, count).Index())
        {
            noiseBank.Add(own, noise, array[cell]);
        }

        return array;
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

    private static string[] Numbered(string name, int count) =>
        [.. Enumerable.Range(0, count).Select(cell => FormattableString.Invariant($"{name}.{cell}"))];

    private string Noted(string name)
    {
        wiring.Reads.Add((key, name));
        return name;
    }

    private Signal Owned(string? name, Signal signal)
    {
        wiring.Owned.Add((key, plugin, name, signal));
        return signal;
    }
}
