using System.Runtime.ExceptionServices;
using PiHarness.Engine.Loop;
using PiHarness.Engine.Networks;

namespace PiHarness.Engine.Evolution;

/// <param name="Success">The mean of the measure of success, such as the share of trials that ended at home.</param>
public readonly record struct Score(double Fitness, double Success);

/// <summary>The work that an evolution has done.</summary>
/// <param name="Evaluations">Genomes scored, as a paper counts them: copies too.</param>
/// <param name="Trials">Trials really simulated, those of checks too.</param>
public readonly record struct Effort(long Evaluations, long Trials, long AgentSteps)
{
    public static Effort operator +(Effort a, Effort b) =>
        new(a.Evaluations + b.Evaluations, a.Trials + b.Trials, a.AgentSteps + b.AgentSteps);
}

/// <summary>Scores networks on one set of trials. Networks that must behave alike are simulated once.</summary>
public sealed class Scorer
{
    /// <summary>Fewer trials than this would not fill another thread's lanes.</summary>
    private const int TrialsPerThread = 48;

    private readonly Func<Network?, Setup> _newSetup;
    private readonly Bench _bench;
    private readonly List<Simulation> _simulations = [];
    private readonly Named<IFitness> _fitness;
    private readonly Measure _success;

    /// <param name="newSetup">
    /// Makes the loop's parts, with a fitness: once for each thread, and once for each network that tunes a whole model.
    /// </param>
    public Scorer(Func<Network?, Setup> newSetup, string success)
    {
        if (success == Bench.FitnessMeasure)
        {
            throw new RefusalException(
                "success is a measure of the task, such as 'returned'. A stage can end on 'untilFitness'.");
        }

        var setup = newSetup(null);
        (_newSetup, _bench) = (newSetup, new(setup));
        _success = _bench.Measure(success);
        _fitness = setup.Fitness ?? throw new ArgumentException("The setup has no fitness.", nameof(newSetup));
    }

    public IReadOnlyList<Port> Inputs => _bench.Inputs;

    public IReadOnlyList<Port> Motors => _bench.Motors;

    /// <exception cref="MisfitException">The network does not fit the loop.</exception>
    public Blueprint Compile(Network network) => _bench.Compile(network);

    /// <summary>Starts a loop for each thread. That waits until it is needed, since many stages are never reached.</summary>
    /// <exception cref="MisfitException">The loop cannot work.</exception>
    public Scorer Start(int threads = 1)
    {
        while (_simulations.Count < threads)
        {
            _simulations.Add((_simulations.Count == 0 ? _bench : new(_newSetup(null))).Start());
        }

        return this;
    }

    public (Score[] Scores, Effort Effort) Run(
        IReadOnlyList<Blueprint> networks, int trials, StreamKey key, SpareThreads spare, CancellationToken cancellation)
    {
        var records = new Dictionary<Blueprint, TrialRecord[]>(Blueprint.SameBehaviour);
        List<Job> jobs =
        [
            .. networks
                .Where(network => records.TryAdd(network, new TrialRecord[trials]))
                .Select(network => new Job(network, trials, key)),
        ];
        var shelves = jobs.ConvertAll(job => records[job.Network!]);
        Simulate(jobs, (job, record) => shelves[job][record.Index] = record, spare, cancellation);
        var steps = shelves.Sum(shelf => shelf.Sum(record => record.Steps));
        Score[] scores = [.. networks.Select(network => ScoreOf(network.Source, records[network]))];
        return (scores, new(0, (long)jobs.Count * trials, steps));
    }

    private Score ScoreOf(Network network, TrialRecord[] records) => new(
        _fitness.Call(fitness => fitness.Combine(Array.ConvertAll(records, record => fitness.Score(record, network)))),
        records.Average(record => record[_success]));

    /// <summary>The loops are wired alike, so what the first has compiled runs on any of them.</summary>
    private void Simulate(List<Job> jobs, Action<int, TrialRecord> take, SpareThreads spare, CancellationToken cancellation)
    {
        var schedule = new Schedule(jobs);
        var helpers = spare.Take(Math.Max(0, jobs.Sum(job => job.Trials) / TrialsPerThread - 1));
        try
        {
            if (jobs.Exists(job => job.Network!.Source.Tunings.Any(RuleSet.IsOfModel)))
            {
                // A whole model's numbers are constants in its step, so the lanes cannot differ in them.
                Parallel.For(0, jobs.Count, new() { MaxDegreeOfParallelism = helpers + 1 }, job =>
                    new Bench(_newSetup(jobs[job].Network!.Source)).Start()
                        .Run([jobs[job]], (_, record) => take(job, record), cancellation));
                return;
            }

            Start(helpers + 1);
            Parallel.For(0, helpers + 1, thread => _simulations[thread].Run(schedule, jobs, take, cancellation));
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }
        finally
        {
            spare.Give(helpers);
        }
    }
}
