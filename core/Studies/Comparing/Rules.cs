namespace PiHarness.Studies.Comparing;

/// <summary>How a comparison is judged.</summary>
public sealed record Rules
{
    /// <summary>The metrics to compare; empty for a scenario's headline.</summary>
    public IReadOnlyList<string> Metrics { get; init; } = [];

    /// <summary>In place of the metrics' own.</summary>
    public Direction? Better { get; init; }

    public Margin? Margin { get; init; }

    /// <summary>A variant fails if it is worse by more than this.</summary>
    public Margin? Gate { get; init; }

    /// <summary>The champions' fitness joins a comparison unasked, so the user's direction is not meant for it.</summary>
    internal Direction DirectionOf(Metric metric) => metric.Name == Conditions.Fitness ? metric.Better : Better ?? metric.Better;

    /// <summary>A gate needs to know which way is worse.</summary>
    internal bool CannotGate(Metric metric) => Gate is not null && DirectionOf(metric) == Direction.Neither;
}
