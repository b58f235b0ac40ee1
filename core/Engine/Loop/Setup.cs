using System.Runtime.Intrinsics;
using PiHarness.Engine.Networks;
using PiHarness.Engine.Populations;

namespace PiHarness.Engine.Loop;

/// <summary>The parts of one closed loop, fresh and not yet attached.</summary>
public sealed record Setup
{
    public required double Step { get; init; }

    public ModelScale Scale { get; init; } = new();

    public required Named<ITask> Task { get; init; }

    public required Named<IBody> Body { get; init; }

    /// <summary>By the key that names their ports.</summary>
    public IReadOnlyDictionary<string, Named<ISensor>> Sensors { get; init; } = new Dictionary<string, Named<ISensor>>();

    /// <summary>A whole model. A network beside it only carries the numbers that have evolved.</summary>
    public Named<IController>? Controller { get; init; }

    /// <summary>What networks are made of.</summary>
    public RuleSet? Rules { get; init; }

    public Circuit? Circuit { get; init; }

    /// <summary>Scores each trial of a network, as the measure "fitness".</summary>
    public Named<IFitness>? Fitness { get; init; }

    /// <summary>
    /// The loop in which each trial goes on once this one's task has ended it, and what becomes of a network there.
    /// </summary>
    public (Setup Setup, Func<Network, Network> Changed)? Later { get; init; }

    /// <summary>How many vectors of eight agents are in flight. It changes the speed, never a result.</summary>
    /// <remarks>Two keep a small network in the processor's first cache. More share the cost of fetching many weights.</remarks>
    public int Vectors
    {
        get => field > 0 ? field : Controller?.Instance is IBatchController ? 16 : Circuit?.Links > 20_000 ? 4 : 2;
        init;
    }

    /// <summary>The widest vectors that this processor runs well.</summary>
    public static int NativeVectorBits => Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128;

    /// <summary>
    /// What the step is compiled for: 128, 256 or 512. With 0 the plugins' own methods are called in every step, which is
    /// slow, and is the check on the compiler. It never changes a result.
    /// </summary>
    public int VectorBits { get; init; } = NativeVectorBits;
}
