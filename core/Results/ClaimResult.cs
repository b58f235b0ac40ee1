namespace PiHarness.Results;

public sealed record ClaimResult
{
    public required string Id { get; init; }

    /// <summary>What the paper claims, in one sentence.</summary>
    public required string Statement { get; init; }

    public required string Source { get; init; }

    public Basis Basis { get; init; } = Basis.Own;

    /// <summary>What was changed about the claim after its result had been seen. Empty if nothing was.</summary>
    public string Revised { get; init; } = "";

    /// <summary>For a claim on the best of several runs of an evolution: the same statistic in each run.</summary>
    public IReadOnlyList<double> Runs { get; init; } = [];

    /// <summary>The paper's number, if it gives one.</summary>
    public double? Reported { get; init; }

    /// <summary>What must hold of the measured value, such as "94.2% to 100%" or "above 0".</summary>
    public required string Criterion { get; init; }

    public Estimate Measured { get; init; } = Estimate.None;

    /// <summary>As for <see cref="Metric.Unit"/>.</summary>
    public string Unit { get; init; } = "";

    /// <summary>The column of which it takes a statistic.</summary>
    public string? Column { get; init; }

    /// <summary>The share of agents that came home, in the work that it reads. NaN where the task has no such measure.</summary>
    public double Homing { get; init; } = double.NaN;

    /// <summary>What it rests on, such as "40 trials".</summary>
    public string Sample { get; init; } = "";

    /// <summary>The rows that had no value.</summary>
    public int Missing { get; init; }

    /// <summary>The same statistic on a control, which has to fail the test.</summary>
    public Estimate? Control { get; init; }

    public required Verdict Verdict { get; init; }

    /// <summary>For any verdict but reproduced: in which direction it missed, or why it is undecided.</summary>
    public string Reason { get; init; } = "";

    /// <summary>Whether it misses its margin by succeeding more often than the source reports.</summary>
    public bool IsBetterThanReported { get; init; }

    /// <summary>Whether its scenario gives a cause for a miss.</summary>
    public bool HasCause { get; init; }

    /// <summary>The reason, and what is known of the cause.</summary>
    public string Explanation { get; init; } = "";
}

public enum Verdict
{
    Reproduced,
    NotReproduced,
    Inconclusive,
    NotRun,
}
