using PiHarness.Host.Planning;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Execution;

/// <summary>One evolution's checkpoints in a run's folder, whether it runs here or on a worker.</summary>
internal sealed class UnitCheckpoints
{
    private readonly UnitSpec _unit;
    private readonly CheckpointFile _file;

    /// <summary>The generation that the file held. A fresh start does not write over one that is further on.</summary>
    private readonly int _found;

    /// <summary>Saves the checkpoint of a whole search of other work, before the first of this one takes its place.</summary>
    private Action? _makeRoom;

    /// <exception cref="InputException">It is to resume from a checkpoint of other work.</exception>
    public UnitCheckpoints(PlannedUnit unit, RunFolder folder, PluginList plugins, Action<string> note)
    {
        (_unit, _file) = (unit.Spec, new(folder.CheckpointPath(unit)));
        Checkpointing = new(folder.CheckpointSeconds, AtEnd: unit.Scenario.Overrides.Tier >= Tier.Full);
        if (_file.Load() is { } stored)
        {
            var (changes, reads) = Reuse.OfCheckpoint(stored.Inputs, stored.Release, _unit, plugins);
            if (folder.Resume && changes.Count > 0)
            {
                throw new Place(_file.Path).Error(
                    $"cannot resume, since {InputChange.InWords(changes)}. Undo that, or run without --resume to start afresh.");
            }

            if (changes.Count > 0 && unit.Scenario.Overrides.Tier >= Tier.Full && File.Exists(_file.Path))
            {
                _makeRoom = () => note(folder.SetAside(_file.Path, "search"));
            }

            _found = changes.Count == 0 ? stored.State.Generation : 0;
            Checkpointing = Checkpointing with { Start = folder.Resume ? new(stored.State, reads) : null };
        }

        var outcome = $"The run goes on from {(Checkpointing.Start is null ? "the start" : "the one before")}.";
        Notes = folder.Resume ? _file.Damaged.ConvertAll(file => $"The checkpoint {file} is damaged. {outcome}") : [];
    }

    public Checkpointing Checkpointing { get; }

    public List<string> Notes { get; }

    public void Save(Checkpoint checkpoint)
    {
        if (checkpoint.State.Generation >= _found)
        {
            Interlocked.Exchange(ref _makeRoom, null)?.Invoke();
            var inputs = (_unit with { Reads = checkpoint.Reads }).Inputs().Where(input => input.Kind != InputKind.Test);
            _file.Save(new(Reuse.Release, inputs, checkpoint.State));
        }
    }
}
