using PiHarness.Engine.Compilation;
using PiHarness.Engine.Frames;
using PiHarness.Engine.Passes;

namespace PiHarness.Engine.Randomness;

/// <summary>Keeps every noise signal of a loop filled.</summary>
internal sealed unsafe class NoiseBank(Wiring wiring, double step, int laneCount)
{
    /// <summary>More changes than this in one step cost time, and only the last is ever seen.</summary>
    private const int MaxEventsPerStep = 100;

    /// <summary>What a source of fresh noise keeps beside its signal.</summary>
    private const int Counter = 0, Square = 1, OwnSlots = 2;

    private static readonly long Branch = StreamKey.Hash("noise");

    private readonly HeldNoise _held = new(step, laneCount);
    private readonly List<(long Name, Noise Noise, Signal Signal, SignalArray Own)> _fresh = [];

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
            _fresh.Add((StreamKey.Hash(name), noise, signal, wiring.Allocate(new double[OwnSlots])));
        }
    }

    public void Prepare(bool trialsRecur) => _held.Prepare(trialsRecur);

    public void Start(Agent agent, Trial trial, long clock)
    {
        var key = trial.Key.Derive(Branch);
        _held.Start(agent, key, clock);
        foreach (var (name, _, _, own) in _fresh)
        {
            agent[own[Counter]] = WideRandom.Counter(key.Derive(name));
        }
    }

    public void Stop(int lane) => _held.Stop(lane);

    /// <summary>Comes before each step, for the noise that is held.</summary>
    public void Tick(long clock) => _held.Step(clock);

    /// <summary>Fill in the noise that is new in every step. A row is what a source keeps, and its signal.</summary>
    public IEnumerable<Pass> Passes(int vectorBits) =>
        from alike in _fresh.GroupBy(source => (source.Noise.Shape, source.Noise.Size))
        from loop in Loops(alike.Key.Shape, alike.Key.Size)
        select new KernelPass(
            new([new(OwnSlots), new(1)], loop, vectorBits),
            [.. alike.SelectMany(source => new[] { source.Own.First, source.Signal.Slot })]);

    /// <summary>A Gaussian draw is one long chain. In shorter loops the processor works on several sources at once.</summary>
    private static Equations[] Loops(NoiseShape shape, double size) => shape == NoiseShape.Uniform
        ? [row => *row[1] = size * WideRandom.Uniform(ref row[0][Counter])]
        :
        [
            row => *row[1] = WideRandom.Next(ref row[0][Counter]),
            row => row[0][Square] = WideRandom.SquaredRadius(*row[1]),
            row => *row[1] = size * WideRandom.Gaussian(*row[1], row[0][Square]),
        ];
}
