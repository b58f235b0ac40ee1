using PiHarness.Engine;
using PiHarness.Engine.Loop;
using PiHarness.Engine.Protocols;
using PiHarness.Experiments.Units;

namespace PiHarness.Experiments.Running;

/// <summary>Follows up what the watch saw in a job's trials, by running a few of them again.</summary>
internal sealed class TrialChecker(
    Experiment experiment, Bench bench, Simulation simulation, Job job, CancellationToken cancellation)
{
    /// <summary>At half the step, one that is far too long would still be too long.</summary>
    private const int Refinement = 8;

    /// <summary>How much farther a value may move in a given time than it does at the finer step.</summary>
    private const double MaxExcess = 2.5;

    /// <summary>
    /// The same for an output. A sharp response to an input that steering makes tremble is no fault of the step.
    /// </summary>
    private const double MaxExcessOfOutput = 1000;

    /// <summary>
    /// Below this a swing is as large in each step, whatever its length: it is that of a model in discrete time.
    /// </summary>
    private const double Discrete = 3.0 / Refinement;

    /// <param name="firstTrials">The digest of the trials that the watch followed.</param>
    public TrialChecks Check(TrialWatch watch, string firstTrials) => new()
    {
        IsFixed = !experiment.IsLive && bench.Noise.Count == 0
            && ((job.Network is null && experiment.Circuit is null) || experiment.Spec is { StateNoise: 0, OutputNoise: 0 })
            && experiment.Circuit?.Populations.Any(population => population.Rule.HasNoise) != true
            && firstTrials == UnderAnotherSeed(),
        NotFinite = NotFinite(watch),
        Unstable = experiment.IsLive ? null : Unstable(watch),
    };

    /// <summary>The model's own jumps are cleared cheaply: at half the step they move as far, and leap as high.</summary>
    private static bool IsOfTheModel(Movement coarse, Movement half, bool leaps) => !half.Swings
        && (!coarse.Swings || coarse.PerStep / (2 * half.PerStep) is > 0.8 and < 1.25)
        && (!leaps || KeepsItsLeaps(coarse, half, refinement: 2));

    /// <summary>Leaps of a fixed size give the same sum of squares in a given time. All other movement gives less.</summary>
    private static bool KeepsItsLeaps(Movement coarse, Movement fine, int refinement) =>
        coarse.SquarePerStep / (refinement * fine.SquarePerStep) < Math.Sqrt(refinement);

    private string UnderAnotherSeed()
    {
        using var digest = new Digest();
        var other = job with { Key = job.Key.Derive("another seed") };
        simulation.Run(other.Only(0, TrialWatch.FollowedTrials), digest.Add, cancellation);
        return digest.Finish();
    }

    private string? NotFinite(TrialWatch watch)
    {
        if (watch.First is not var (trial, what))
        {
            return null;
        }

        if (!experiment.IsLive)
        {
            var again = job.Only(trial, 1);
            var trace = bench.Watch(again)!;
            trace.IsTracing = true;
            simulation.Run(again, _ => { }, trace, cancellation);
            what = trace.First?.What ?? what;
        }

        return FormattableString.Invariant(
            $"a value was not finite in {watch.NotFinite:N0} of {Wording.Count(job.Trials, "trial")}. ")
            + FormattableString.Invariant($"First, {what}, in trial {trial}.");
    }

    /// <summary>
    /// A swing that belongs to the model moves as far in a given time at any step. One that Euler's method has made dies away at
    /// a step that is fine enough.
    /// </summary>
    private string? Unstable(TrialWatch coarse)
    {
        // Where cells spike, every state leaps.
        bool Leaps(Movement movement) => !coarse.HasSpikes && movement.Leaps;
        var suspects = coarse.Movements.Where(value => value.Value.Swings || Leaps(value.Value)).ToList();
        suspects.RemoveAll(each => experiment.Protocol is not null && each.Value.Range < Protocol.Sway);
        try
        {
            var half = suspects.Count == 0 ? null : WatchedAt(experiment.Spec.Step / 2).Movements;
            suspects.RemoveAll(each => IsOfTheModel(each.Value, half![each.Key], Leaps(each.Value)));
        }
        catch (MisfitException)
        {
            // A plugin that refuses any other step counts its time in steps, so there is no finer run to differ from.
            return null;
        }

        for (var refinement = Refinement; suspects.Count > 0 && refinement <= Refinement * Refinement; refinement *= Refinement)
        {
            var fine = WatchedAt(experiment.Spec.Step / refinement).Movements;
            double Excess(string name) => coarse.Movements[name].PerStep / (refinement * fine[name].PerStep);
            if (suspects.Find(each => Excess(each.Key) > (each.Value.IsState ? MaxExcess : MaxExcessOfOutput)).Key is { } name)
            {
                return FormattableString.Invariant(
                    $"the step of {Wording.Quantity(experiment.Spec.Step)} is unstable: {name} swings to and fro, ")
                    + FormattableString.Invariant($"and does not at a step {refinement} times as fine. Shorten 'step'.");
            }

            bool StillLeaps(string name) => Leaps(fine[name]) && !KeepsItsLeaps(coarse.Movements[name], fine[name], refinement);
            suspects.RemoveAll(each =>
                !each.Value.IsState || !(fine[each.Key].Swings || StillLeaps(each.Key)) || Excess(each.Key) < Discrete);
        }

        return null;
    }

    private TrialWatch WatchedAt(double step)
    {
        var finer = new Bench(experiment.With(Setting.All(Setting.Of("step", step))).NewTest(job.Network?.Source))
        {
            Network = job.Network?.Source,
            IsWatched = true,
        };

        // A cell that drives nothing is computed only while it is traced.
        _ = bench.Traced.Count == 0 ? default : finer.Trace([.. bench.Traced], trials: 0);
        var loop = finer.Start();
        var few = (job with { Network = job.Network is null ? null : loop.Compile(job.Network.Source) })
            .Only(0, TrialWatch.FollowedTrials);
        var watch = finer.Watch(few)!;
        loop.Run(few, _ => { }, watch, cancellation);
        return watch;
    }
}
