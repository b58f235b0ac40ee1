namespace PiHarness.Testing;

public enum CheckOutcome
{
    Passed,
    Failed,

    /// <summary>It could not be made. The message says why.</summary>
    Skipped,
}

/// <param name="Name">runs, outside, math, lanes, reset, ranges, allocation or saved-state.</param>
/// <param name="Message">What was seen, and for a failure how to mend it.</param>
public sealed record CheckResult(string Name, CheckOutcome Outcome, string Message)
{
    public override string ToString() => $"{Name}: {Message}";
}

/// <param name="Against">The built-in plugin that did the same work, in turn with this one.</param>
/// <param name="Ratio">Above 1 if this plugin is the faster.</param>
public sealed record SpeedResult(string Against, double Ratio);

/// <summary>What the checks found in one plugin. Those that do not apply to its kind are left out.</summary>
/// <param name="World">The scenario and variant in which it ran, if it ran.</param>
public sealed record PluginReport(string Name, string Kind, string? World, IReadOnlyList<CheckResult> Checks)
{
    /// <summary>Null unless it was asked for, and a built-in plugin can do the same work.</summary>
    public SpeedResult? Speed { get; init; }

    public IReadOnlyList<CheckResult> Failures => [.. Checks.Where(check => check.Outcome == CheckOutcome.Failed)];
}
