using PiHarness.Engine.Frames;

namespace PiHarness.Engine.Randomness;

/// <summary>Keeps every noise signal of a loop filled.</summary>
internal sealed class NoiseBank(Wiring wiring, double step, int laneCount) : IPart
{
    /// <summary>More changes than this in one step cost time, and only the last is ever seen.</summary>
    private const int MaxEventsPerStep = 100;

    private static readonly long Branch = StreamKey.Hash("noise");

    private readonly HeldNoise _held = new(step, laneCount);
    private readonly List<(long Name, Noise Noise, Signal Signal, Signal Counter)> _fresh = [];

    /// <summary>The noise that is there at all, and whether each is new in every step.</summary>
    public List<(string Name, bool IsFresh)> Sources { get; } = [];

    public void Add(string name, Noise noise, Signal signal)
    {
        if (!(noise.Size >= 0 && noise.Rate >= 0 && double.IsFinite(noise.Size)))
        {
            throw new RefusalException($"the noise on '{name}' needs a size and a rate of 0 or more.");
        }

        if (noise.Size == 0)
        {
            wiring.Freeze(signal);
        }
        else if (noise.Rate > 0 && noise.Rate * step <= MaxEventsPerStep)
        {
            Sources.Add((name, false));
            _held.Add(StreamKey.Hash(name), noise, signal);
        }
        else
        {
            Sources.Add((name, true));
            _fresh.Add((StreamKey.Hash(name), noise, signal, wiring.Allocate(0)));
        }
    }

    public void Prepare(bool trialsRecur) => _held.Prepare(trialsRecur);

    public void Start(Agent agent, Trial trial, long clock)
    {
        var key = trial.Key.Derive(Branch);
        _held.Start(agent, key, clock);
        foreach (var (name, _, _, counter) in _fresh)
        {
            agent[counter] = WideRandom.Counter(key.Derive(name));
        }
    }

    public void Stop(int lane) => _held.Stop(lane);

    /// <summary>Comes before each step, for the noise that is held.</summary>
    public void Tick(long clock) => _held.Step(clock);

    void IPart.Attach(IRig rig)
    {
    }

    /// <summary>The noise that is new in every step.</summary>
    void IPart.Step(Agents agents)
    {
        foreach (var (_, noise, signal, counter) in _fresh)
        {
            var draw = noise.Shape == NoiseShape.Gaussian
                ? WideRandom.Gaussian(ref agents[counter])
                : WideRandom.Uniform(ref agents[counter]);
            agents[signal] = noise.Size * draw;
        }
    }
}
