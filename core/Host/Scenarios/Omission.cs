using PiHarness.Engine.Protocols;

namespace PiHarness.Host.Scenarios;

public enum OmissionKind
{
    /// <summary>A user's model that cannot take part in a sweep over all models.</summary>
    Model,

    Variant,

    /// <summary>A variant that nobody asked for, which needs no note.</summary>
    Unwanted,

    /// <summary>A variant that needs champions which the paper tier has yet to give.</summary>
    Awaited,

    Table,

    /// <summary>A variant whose agent cannot take a step of its protocol, if only at one point of its sweep.</summary>
    NotApplicable,

    /// <summary>A variant of whose evolution only the start is run.</summary>
    Unfinished,

    /// <summary>A variant whose stored champions are no longer those that its search gives.</summary>
    Stale,

    /// <summary>A variant whose plugin threw, if only at one point of its sweep.</summary>
    Failed,
}

/// <summary>A part of a scenario that is not run, with the reason.</summary>
/// <param name="Name">That of the model, the variant or the table.</param>
public sealed record Omission(OmissionKind Kind, string Name, string Reason)
{
    /// <summary>Stands in the reason of all that is left out because of a change, and so in that of its claims.</summary>
    public const string Misfit = "does not fit these settings";

    /// <summary>Whether the fault is only that an agent cannot take a step of a protocol.</summary>
    public static bool IsNotApplicable(InputException error) =>
        error.Problems.All(problem => problem.Message.Contains(ProtocolStep.NotApplicable, StringComparison.Ordinal));

    internal static Omission OfStep(Variant variant, InputException error) =>
        variant.Swept.FirstOrDefault(swept => swept.Key == Models.Key).Value.Text is { } model
            ? OfModel(model, $"in '{variant.Name}', {error.Problems[0].Message}")
            : new(OmissionKind.NotApplicable, variant.Name, $"In '{variant.Label}', {error.Problems[0].Message}");

    internal static Omission OfModel(string model, string why) =>
        new(OmissionKind.Model, model, $"The model '{model}' is left out: {why}");

    /// <param name="kind">A variant, or the table of an analysis.</param>
    internal static Omission OfMisfit(OmissionKind kind, string name, InputException misfit) => new(
        kind,
        name,
        $"The {(kind == OmissionKind.Table ? "analysis" : "variant")} '{name}' {Misfit}: "
            + misfit.Problems[0].Message);

    internal static Omission OfStale(Variant variant, string of, string why, Tier tier) => new(
        OmissionKind.Stale,
        variant.Name,
        $"The stored champions of '{of}' are stale: {why}. Evolve them again with --tier {tier.Word()}, and accept the new "
        + "ones.");

    internal static Omission OfFailure(Scenario scenario, Variant variant, string why) =>
        new(OmissionKind.Failed, variant.Name, scenario.Variants.Count > 1 ? $"In '{variant.Label}', {why}" : why);
}
