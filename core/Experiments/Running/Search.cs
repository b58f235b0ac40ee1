using System.Diagnostics;
using PiHarness.Engine.Evolution;
using PiHarness.Experiments.Plugins;
using PiHarness.Experiments.Units;

namespace PiHarness.Experiments.Running;

/// <summary>Runs one replicate's evolution to its end, keeping its checkpoint and telling how far it has come.</summary>
internal sealed class Search(EvolutionPlan plan, PluginFactory factory, UnitContext context, SpareThreads spare)
{
    private readonly Evolver _evolver = new(plan, spare, context.Cancellation);
    private readonly EvolutionState _start = context.Checkpointing.Start?.State ?? new();
    private int _saved = context.Checkpointing.Start?.State.Generation ?? 0;

    /// <summary>With what it had read before its checkpoint.</summary>
    public Manifest Reads => factory.Reads + (context.Checkpointing.Start?.Reads ?? Manifest.Empty);

    public EvolutionState Run()
    {
        RefuseOtherBehaviour();
        var (state, clock, lastSave, lastReport) = (_start, Stopwatch.StartNew(), 0.0, 0.0);
        try
        {
            while (!_evolver.IsDone(state))
            {
                state = _evolver.Advance(state);
                var now = clock.Elapsed.TotalSeconds;
                if (now - lastSave >= context.Checkpointing.Seconds)
                {
                    lastSave = now;
                    Save(state);
                }

                if (now - lastReport >= 1)
                {
                    lastReport = now;
                    context.Report(Status(state, now));
                }
            }
        }
        catch (Exception error) when (error is OperationCanceledException or PluginException)
        {
            Save(state);
            throw;
        }

        if (context.Checkpointing.AtEnd)
        {
            Save(state);
        }

        return state;
    }

    /// <summary>
    /// Where no hash covers what a plugin reads, the checkpoint must show that it still holds: its first generation, and the
    /// check of its best genome, are done again.
    /// </summary>
    private void RefuseOtherBehaviour()
    {
        if (_start.Best is { } best && Reads.Only(InputKind.Unknown).Inputs is [var unknown, ..]
            && (_evolver.Advance(new()).Checks[0] != _start.Checks[0]
                || _evolver.ScoreOnFixedTrials(best.Stage, best.Genome).Score != best.Score))
        {
            throw new Place("--resume").Error(
                $"the search no longer gives what its checkpoint shows. Something that the {unknown.Name} "
                + $"reads may have changed ({unknown.Value}). Undo that, or run without --resume to start afresh.");
        }
    }

    private void Save(EvolutionState state)
    {
        if (state.Generation > _saved)
        {
            context.Save(new(state, Reads));
            _saved = state.Generation;
        }
    }

    /// <summary>Of the budget that is most spent.</summary>
    private double ShareDone(EvolutionState state) => Math.Max(
        (double)state.Generation / plan.Generations,
        Math.Max((double)state.Effort.Evaluations / plan.MaxEvaluations, (double)state.Effort.Trials / plan.MaxTrials));

    private string Status(EvolutionState state, double seconds)
    {
        var left = TimeSpan.FromSeconds(seconds * Math.Max(0, 1 - ShareDone(state)) / (ShareDone(state) - ShareDone(_start)));
        var (best, budget) =
            (state.Best!.Score, plan.Generations < int.MaxValue ? $" of {Wording.Quantity(plan.Generations)}" : "");
        return $"stage '{plan.Stages[state.Stage].Name}', generation {Wording.Quantity(state.Generation)}{budget}, "
            + $"best {Wording.Quantity(best.Fitness)} ({Wording.Quantity(best.Success, "%")} success), "
            + $"at most {Wording.Duration(left)} left";
    }
}
