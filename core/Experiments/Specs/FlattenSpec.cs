namespace PiHarness.Experiments.Specs;

/// <summary>Picks links by the cells at their ends. An evolved cell's time constant says more than its name.</summary>
public sealed class FlattenSpec : Section
{
    [Parameter("The senders, such as compass or AL*; all by default")]
    public string From { get; init; } = "*";

    [Parameter("The receivers; all by default")]
    public string To { get; init; } = "*";

    [Parameter("Only senders whose 'tau' is at least the first of two numbers, and less than the second", Min = 0, Max = 1e12)]
    public IReadOnlyList<double> FromTau { get; init; } = [];

    [Parameter("Likewise for the receivers", Min = 0, Max = 1e12)]
    public IReadOnlyList<double> ToTau { get; init; } = [];
}
