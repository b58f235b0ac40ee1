using System.Diagnostics;
using PiHarness.Engine.Evolution;
using PiHarness.Host.Runs;
using PiHarness.Host.Units;

namespace PiHarness.Host.Evolution;

/// <summary>Runs one replicate's evolution to its end, keeping its checkpoint and telling how far it has come.</summary>
internal sealed class Search(Recipe recipe, int replicate, UnitContext context)
{
    private readonly EvolutionState _start = context.Checkpoints?.Start?.State ?? new();

    public EvolutionState Run(EvolutionPlan plan)
    {
        if (context.Checkpoints?.Start is { } saved)
        {
            CalledPlugins.Inherit(saved.Called.Keys, recipe.Variant.Experiment.Catalog);
        }

        var evolver = new Evolver(plan, context.Spare, context.Cancellation);
        var (state, clock, lastSave, lastStatus) = (_start, Stopwatch.StartNew(), 0.0, 0.0);
        try
        {
            while (!evolver.IsDone(state))
            {
                state = evolver.Advance(state);
                var now = clock.Elapsed.TotalSeconds;
                if (now - lastSave >= context.Checkpoints?.Seconds)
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

        if (recipe.Scenario.Overrides.Tier == Scenarios.Tier.Full)
        {
            Save(state);
        }

        return state;
    }

    private void Save(EvolutionState state)
    {
        if (state.Generation > _start.Generation)
        {
            context.Checkpoints?.Save(Checkpoint.Saved.Of(recipe, state));
        }
    }

    private string Status(EvolutionPlan plan, EvolutionState state, double seconds)
    {
        var left = TimeSpan.FromSeconds(seconds / (state.Generation - _start.Generation) * (plan.Generations - state.Generation));
        var best = state.Best!.Score;
        return FormattableString.Invariant($"{recipe.Variant.Label} {replicate}, stage '{plan.Stages[state.Stage].Name}', ")
            + FormattableString.Invariant($"generation {state.Generation:N0} of {plan.Generations:N0}, ")
            + $"best {Wording.Quantity(best.Fitness)} ({Wording.Quantity(best.Success, "%")} success), "
            + $"at most {Wording.Duration(left)} left";
    }
}
