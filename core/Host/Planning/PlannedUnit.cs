using PiHarness.Engine.Evolution;
using PiHarness.Engine.Loop;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Planning;

/// <summary>A unit of work in its place in a run.</summary>
/// <param name="number">Among the units of its variant, from 1.</param>
/// <param name="dryRun">Its tables without rows.</param>
internal sealed class PlannedUnit(Scenario scenario, Variant variant, int number, UnitSpec spec, UnitResult dryRun)
{
    private const int MaxNameLength = 80;

    public Scenario Scenario => scenario;

    public Variant Variant => variant;

    public UnitSpec Spec { get; } = spec with { Reads = dryRun.Reads };

    public UnitResult DryRun => dryRun;

    /// <summary>The hash of its manifest, under which its result is kept.</summary>
    public string Key => field ??= Spec.Inputs().Key();

    /// <summary>See <see cref="Costs"/>.</summary>
    public double Cost { get; init; }

    /// <summary>How its evolution ended, if it has a stored champion with these very settings.</summary>
    public EvolutionState? LastRun { get; init; }

    /// <summary>Whether it drives a real robot.</summary>
    public bool IsLive => Spec.Reads.Has(InputKind.Device);

    public string Name => FormattableString.Invariant($"{scenario.Name} '{variant.Label}' {number}");

    /// <summary>Where its files lie in a folder of their kind, without their ending.</summary>
    public string Path => System.IO.Path.Combine(
        scenario.File.Name, scenario.Request.Label is { } label ? FileName(label, 0) : "", FileName(variant.Label, number));

    /// <summary>Safe on any system. A name that had to be changed gains a hash, so that no two collide.</summary>
    public static string FileName(string variant, int number)
    {
        static char Safe(char letter) => char.IsAsciiLetterLower(letter) || char.IsAsciiDigit(letter) ? letter : '-';
        var safe = string.Concat(variant.Take(MaxNameLength).Select(Safe));
        return FormattableString.Invariant($"{safe}{(safe == variant ? "" : $"~{Digest.Of([variant])[..6]}")}-{number}");
    }
}
