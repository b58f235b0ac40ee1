using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.ExceptionServices;
using PiHarness.Engine.Evolution;

namespace PiHarness.Host.Runs;

/// <summary>Runs the units of many plans on a few threads. A plugin that fails takes down its own unit alone.</summary>
/// <param name="finish">Completes a scenario's result as soon as its last unit is done.</param>
internal sealed class Runner(RunOptions options, Func<Plan, ScenarioResult, ScenarioResult> finish)
{
    private readonly Lock _turn = new();
    private readonly SpareThreads _spare = new(0);

    public IReadOnlyList<ScenarioResult> Run(IReadOnlyList<Plan> plans)
    {
        var runs = plans.Select(plan => new PlanRun(plan)).ToList();
        var queue = new ConcurrentQueue<(PlanRun Run, int Unit)>(
            from run in runs
            from unit in run.Plan.Units.Index()
            orderby unit.Item.Cost descending
            select (run, unit.Index));
        runs.ForEach(run => options.Observer?.Planned(run.Plan.Scenario.Name, run.Plan.Units.Count));

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(options.Cancellation);
        ExceptionDispatchInfo? fatal = null;
        var workers = Enumerable.Range(0, Math.Min(options.Threads, queue.Count)).Select(_ => new Thread(Work)).ToList();
        _spare.Give(options.Threads - workers.Count);
        workers.ForEach(worker => worker.Start());
        workers.ForEach(worker => worker.Join());
        fatal?.Throw();
        return [.. runs.Select(run => run.Result!)];

        void Work()
        {
            try
            {
                while (queue.TryDequeue(out var next))
                {
                    stop.Token.ThrowIfCancellationRequested();
                    RunUnit(next.Run, next.Unit, stop.Token);
                }

                _spare.Give(1);
            }
            catch (Exception error)
            {
                lock (_turn)
                {
                    // A checkpoint that could not be written matters more than the interruption that asked for it.
                    fatal = fatal?.SourceException is null or OperationCanceledException
                        ? ExceptionDispatchInfo.Capture(error)
                        : fatal;
                }

                stop.Cancel();
            }
        }
    }

    private void RunUnit(PlanRun run, int index, CancellationToken cancellation)
    {
        var (unit, name, started) = (run.Plan.Units[index], run.Plan.Scenario.Name, Stopwatch.GetTimestamp());
        try
        {
            run.Units[index] = unit.Run(
                new(status => Tell(observer => observer.Reported(name, status)), cancellation) { Spare = _spare });
        }
        catch (Exception error) when (error is PluginException or InputException)
        {
            // Bad input can show this late: an evolved network may lack a cell that a lesion or a trace names.
            run.Units[index] = run.Plan.Failed(index, error);
        }

        Interlocked.Add(ref run.Ticks, Stopwatch.GetElapsedTime(started).Ticks);
        Tell(observer => observer.UnitFinished(name));
        if (Interlocked.Decrement(ref run.Left) == 0)
        {
            var timed = Conclude(run) with { Seconds = TimeSpan.FromTicks(run.Ticks).TotalSeconds };
            var result = run.Result = finish(run.Plan, timed);
            Array.Clear(run.Units);
            Tell(observer => observer.Finished(result));
        }
    }

    private static ScenarioResult Conclude(PlanRun run)
    {
        try
        {
            return run.Plan.Assemble(run.Units);
        }
        catch (Exception error) when (error is PluginException or InputException)
        {
            var blank = run.Plan.Blank();
            return blank with { Failure = blank.Failure ?? error.Message };
        }
    }

    private void Tell(Action<IRunObserver> news)
    {
        if (options.Observer is { } observer)
        {
            lock (_turn)
            {
                news(observer);
            }
        }
    }

    private sealed class PlanRun(Plan plan)
    {
        public int Left = plan.Units.Count;
        public long Ticks;

        public Plan Plan => plan;

        public UnitResult[] Units { get; } = new UnitResult[plan.Units.Count];

        public ScenarioResult? Result { get; set; }
    }
}
