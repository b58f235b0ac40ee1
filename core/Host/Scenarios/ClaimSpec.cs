namespace PiHarness.Host.Scenarios;

public enum ClaimTest
{
    /// <summary>From <c>min</c> to <c>max</c>, or within <c>margin</c> of the reported value.</summary>
    Within,

    /// <summary>Within 5 points of the reported rate, on at least 1,000 trials.</summary>
    Rate,

    /// <summary>In the class of the reported rate: solves (from 85%), partial, or fails (under 20%).</summary>
    Class,

    /// <summary>Above zero.</summary>
    Order,

    /// <summary>Within 5 points, or 5%, of zero.</summary>
    NoDifference,

    /// <summary>As many of our trials could give the mean of the paper's <c>runs</c>, and the medians are alike.</summary>
    Robot,
}

public sealed class ClaimSpec : Section
{
    [Parameter("What the paper claims, in one sentence")]
    public required string Says { get; init; }

    [Parameter("Whose verdict it is: the paper's, by its own method; a changed method's; a check by construction; or your own")]
    public Basis Basis { get; init; } = Basis.Own;

    [Parameter("What was changed about its measure, sample size or recipe after a result had been seen")]
    public string Revised { get; init; } = "";

    [Parameter("Its table, figure or section, where that is not the scenario's")]
    public string? Source { get; init; }

    [Parameter("A metric's name, or a statistic")]
    public required Node Measure { get; init; }

    [Parameter("The paper's number")]
    public double? Reported { get; init; }

    [Parameter("The paper's result of each run, for the test 'robot'")]
    public IReadOnlyList<double> Runs { get; init; } = [];

    [Parameter("How the measure is judged")]
    public ClaimTest Test { get; init; }

    [Parameter("The least value that passes")]
    public double? Min { get; init; }

    [Parameter("The greatest value that passes")]
    public double? Max { get; init; }

    [Parameter("How far from the reported value passes", Min = 0)]
    public double? Margin { get; init; }

    [Parameter("Changes to the measure that give a case which must fail the test")]
    public Mapping? Control { get; init; }

    [Parameter("The generations that the paper's search had. A miss with fewer says so, and is still a miss", Min = 1)]
    public int? Budget { get; init; }

    [Parameter("Marks a reported failure. It counts only if every run had the whole budget, "
        + "and the same search solved this positive experiment")]
    public ChampionsSpec? Positive { get; init; }

    [Parameter("An earlier claim that must be reproduced for this one to mean anything")]
    public Scalar? Needs { get; init; }

    [Parameter("What is known of the cause, to be shown if the claim is not reproduced")]
    public string Cause { get; init; } = "";

    /// <exception cref="InputException">A key would have no effect.</exception>
    public void RefuseIdleKeys()
    {
        Refuse("it is for 'test: robot'", Test != ClaimTest.Robot, "runs");
        Refuse("'test: robot' judges by the paper's 'runs' alone", Test == ClaimTest.Robot, "budget", "positive", "needs");
        Refuse("'margin' says what passes", Margin is not null && Test == ClaimTest.Within, "min", "max");
    }
}
