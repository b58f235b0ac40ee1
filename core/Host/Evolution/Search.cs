using System.Diagnostics;
using PiHarness.Engine.Evolution;
using PiHarness.Host.Runs;

namespace PiHarness.Host.Evolution;

/// <summary>Runs one replicate's evolution to its end, keeping its checkpoint and telling how far it has come.</summary>
internal sealed class Search
{
    private const int MostChangesNamed = 4;

    private readonly Recipe _recipe;
    private readonly int _replicate;
    private readonly Checkpoint? _checkpoint;
    private readonly double _interval;
    private readonly EvolutionState _start = new();

    /// <summary>The generation that the checkpoint holds. A fresh start does not write over one that is further on.</summary>
    private int _saved;

    /// <exception cref="InputException">It is to resume from a checkpoint that was made with other ingredients.</exception>
    public Search(Recipe recipe, int replicate, RunFolder? folder)
    {
        (_recipe, _replicate) = (recipe, replicate);
        if (folder is null)
        {
            return;
        }

        _checkpoint = new(folder.CheckpointPath(recipe.Scenario, recipe.Variant, replicate));
        _interval = folder.CheckpointSeconds;
        var saved = _checkpoint.Load();
        var changes = saved is null ? [] : recipe.Ingredients.ChangesSince(saved.Ingredients).ToList();
        _saved = changes.Count == 0 ? saved?.State.Generation ?? 0 : 0;
        if (folder.Resume)
        {
            _start = changes.Count == 0 ? saved?.State ?? _start : throw new Place(_checkpoint.Path).Error(
                $"cannot resume, since {string.Join("; ", changes.Take(MostChangesNamed))}. "
                + "Undo that, or run without --resume to start afresh.");
            var outcome = $"The run goes on from {(saved is null ? "the start" : "the one before")}.";
            Notes = [.. _checkpoint.Damaged.Select(file => $"The checkpoint {file} is damaged. {outcome}")];
        }
    }

    public IReadOnlyList<string> Notes { get; } = [];

    public EvolutionState Run(EvolutionPlan plan, UnitContext context)
    {
        var evolver = new Evolver(plan, context.Spare, context.Cancellation);
        var (state, clock, lastSave, lastStatus) = (_start, Stopwatch.StartNew(), 0.0, 0.0);
        try
        {
            while (!evolver.IsDone(state))
            {
                state = evolver.Advance(state);
                var now = clock.Elapsed.TotalSeconds;
                if (now - lastSave >= _interval)
                {
                    lastSave = now;
                    Save(state);
                }

                if (now - lastStatus >= 1)
                {
                    lastStatus = now;
                    context.Status(Status(plan, state, now));
                }
            }
        }
        catch (Exception error) when (error is OperationCanceledException or PluginException)
        {
            Save(state);
            throw;
        }

        if (_recipe.Scenario.Overrides.Tier == Scenarios.Tier.Full)
        {
            Save(state);
        }

        return state;
    }

    private void Save(EvolutionState state)
    {
        if (state.Generation > _saved)
        {
            _checkpoint?.Save(new(_recipe.Ingredients, state));
            _saved = state.Generation;
        }
    }

    private string Status(EvolutionPlan plan, EvolutionState state, double seconds)
    {
        var left = TimeSpan.FromSeconds(seconds / (state.Generation - _start.Generation) * (plan.Generations - state.Generation));
        var best = state.Best!.Score;
        return FormattableString.Invariant($"{_recipe.Variant.Label} {_replicate}, stage '{plan.Stages[state.Stage].Name}', ")
            + FormattableString.Invariant($"generation {state.Generation:N0} of {plan.Generations:N0}, ")
            + $"best {Wording.Quantity(best.Fitness)} ({Wording.Quantity(best.Success, "%")} success), "
            + $"at most {Wording.Duration(left)} left";
    }
}
