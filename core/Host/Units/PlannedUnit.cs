using PiHarness.Host.Runs;

namespace PiHarness.Host.Units;

/// <summary>A unit in its place in a run.</summary>
/// <param name="Index">Among its plan's units.</param>
/// <param name="Position">Among its batch's units.</param>
internal sealed record PlannedUnit(Plan Plan, int Index, Batch Batch, int Position)
{
    public IUnit Unit => Batch.Units[Position];

    public string Key => Batch.KeyOf(Position);

    public bool IsLive => Batch.Variant.Experiment.IsLive;

    public string Name => FormattableString.Invariant($"{Plan.Scenario.Name} '{Batch.Variant.Label}' {Position + 1}");

    /// <summary>Where a run's folder keeps its result.</summary>
    public string RecordPath => RunFolder.RecordPath(Plan.Scenario, Batch.Variant, Position + 1);
}
