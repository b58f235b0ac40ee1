using PiHarness.Engine.Evolution;

namespace PiHarness.Experiments.Units;

/// <param name="Tables">By the name of the analysis that made each.</param>
/// <param name="Network">The one that was tested, if the controller is no whole model.</param>
public sealed record UnitResult(IReadOnlyDictionary<string, Table> Tables, Network? Network)
{
    /// <summary>Of the engine's output at full precision. Empty after a dry run.</summary>
    public string Digest { get; init; } = "";

    public long AgentSteps { get; init; }

    /// <summary>The tested champion's score on the trials that are kept for ranking champions.</summary>
    public Score? Pick { get; init; }

    /// <summary>The champion that it evolved, unless it tested a stored one.</summary>
    public Champion? Champion { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The code and the files that it turned out to need, with those that were planned.</summary>
    public Manifest Reads { get; init; } = Manifest.Empty;

    public string? Failure { get; init; }

    public double Seconds { get; init; }

    public bool FromCache { get; init; }
}

/// <summary>A little of a unit's work, timed.</summary>
public readonly record struct Timing(Effort Effort, double Seconds);
