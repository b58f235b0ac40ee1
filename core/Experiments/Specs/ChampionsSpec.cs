namespace PiHarness.Experiments.Specs;

/// <summary>Names stored champions. It is the only way in which one scenario depends on the run of another.</summary>
public sealed class ChampionsSpec : Section
{
    [Parameter("The scenario that evolved them")]
    public required Scalar Of { get; init; }

    [Parameter("Their variant, if not any")]
    public string? Variant { get; init; }

    [Parameter("Takes only the one that did best on the trials that rank replicates")]
    public bool Best { get; init; }
}
