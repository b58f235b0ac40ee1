using PiHarness.Host.Runs;

namespace PiHarness.Host.Evolution;

/// <summary>Where one replicate's search starts, and where it leaves its state.</summary>
internal interface ICheckpoints
{
    /// <summary>The time between two.</summary>
    double Seconds { get; }

    /// <summary>Null to start afresh.</summary>
    Checkpoint.Saved? Start { get; }

    void Save(Checkpoint.Saved saved);
}

/// <summary>One replicate's checkpoints in a run's folder, whether it runs here or on a worker.</summary>
internal sealed class FolderCheckpoints : ICheckpoints
{
    private const int MaxChangesNamed = 4;

    private readonly Checkpoint _file;

    /// <summary>The generation that the file holds. A fresh start does not write over one that is further on.</summary>
    private int _saved;

    /// <exception cref="InputException">It is to resume from a checkpoint that was made with other ingredients.</exception>
    public FolderCheckpoints(Recipe recipe, int replicate, RunFolder folder)
    {
        _file = new(folder.CheckpointPath(recipe.Scenario, recipe.Variant, replicate));
        Seconds = folder.CheckpointSeconds;
        var saved = _file.Load();
        var changes = saved?.ChangesUpTo(recipe).ToList() ?? [];
        _saved = changes.Count == 0 ? saved?.State.Generation ?? 0 : 0;
        if (folder.Resume)
        {
            Start = changes.Count == 0 ? saved : throw new Place(_file.Path).Error(
                $"cannot resume, since {string.Join("; ", changes.Take(MaxChangesNamed))}. "
                + "Undo that, or run without --resume to start afresh.");
            var outcome = $"The run goes on from {(saved is null ? "the start" : "the one before")}.";
            Notes = [.. _file.Damaged.Select(file => $"The checkpoint {file} is damaged. {outcome}")];
        }
    }

    public double Seconds { get; }

    public Checkpoint.Saved? Start { get; }

    public IReadOnlyList<string> Notes { get; } = [];

    public void Save(Checkpoint.Saved saved)
    {
        if (saved.State.Generation > _saved)
        {
            _file.Save(saved);
            _saved = saved.State.Generation;
        }
    }
}
