using System.Numerics;
using System.Runtime.CompilerServices;
using PiHarness.Engine.Networks;
using PiHarness.Engine.Randomness;

namespace PiHarness.Engine.Loop;

/// <summary>
/// The closed loop. It keeps every lane busy: a lane whose trial has ended takes the next. No result depends on the
/// lane in which a trial ran, or on its neighbours. One thread at a time may use it.
/// </summary>
public sealed class Simulation
{
    private readonly Board _board;
    private readonly NoiseBank _noise;
    private readonly Recorder[] _recorders;
    private readonly NetworkCompiler? _compiler;
    private readonly NetworkRunner? _networks;
    private readonly Named<IPart>[] _parts;
    private readonly StepMethod[] _steps;
    private readonly Signal[] _measures;
    private readonly Signal _running;
    private readonly int _fitnessMeasure;

    private readonly Schedule.Line?[] _lines;
    private readonly uint[] _occupied;
    private readonly (int Job, int Trial, long FirstStep)[] _tenants;
    private readonly Agents[] _live;
    private int _liveCount;
    private long _clock;

    /// <summary>The part that is being called, to be named if it throws. −1 while the engine's own code runs.</summary>
    private int _caller = -1;

    internal Simulation(
        Wiring wiring, NoiseBank noise, List<Named<IPart>> parts, List<Recorder> recorders, NetworkCompiler? compiler, int vectors)
    {
        _board = new(wiring.Initial, vectors);
        _noise = noise;
        _recorders = [.. recorders];
        _compiler = compiler;
        _networks = compiler is null ? null : new(compiler, _board, vectors);
        _parts = _networks is null ? [.. parts] : [.. parts, new(compiler!.Rules.Name, _networks)];
        _steps = [.. _parts.Select(part => (StepMethod)part.Instance.Step)];
        _measures = [.. wiring.Measures.Values.Select(measure => measure.Signal)];
        _fitnessMeasure = wiring.Measures.IndexOfKey(Bench.FitnessMeasure);
        _running = wiring[Signals.Running];
        _lines = new Schedule.Line?[vectors];
        _occupied = new uint[vectors];
        _tenants = new (int, int, long)[vectors * Lanes.Count];
        _live = new Agents[vectors];
    }

    /// <summary>One interface call that meets many types goes through a hash table. A delegate does not.</summary>
    private delegate void StepMethod(ReadOnlySpan<Agents> batch);

    internal Named<IFitness>? Fitness { get; init; }

    /// <exception cref="MisfitException">The network does not fit this loop.</exception>
    public Blueprint Compile(Network network) =>
        (_compiler ?? throw new RefusalException("a network needs a 'neuron' that is a cell or link rule.")).Compile(network);

    /// <summary>Runs one job, and gives its records in the order of the trials.</summary>
    public void Run(Job job, Action<TrialRecord> take, CancellationToken cancellation = default)
    {
        var early = new Dictionary<int, TrialRecord>();
        var next = 0;
        Run([job], Reorder, cancellation);

        void Reorder(int _, TrialRecord finished)
        {
            if (Fitness is not null && job.Network is { Source: var network })
            {
                finished.Measures[_fitnessMeasure] = Fitness.Call(fitness => fitness.Score(finished, network));
            }

            early.Add(finished.Index, finished);
            while (early.Remove(next, out var record))
            {
                take(record);
                next++;
            }
        }
    }

    /// <summary>Runs many jobs side by side, and gives each record with its job's index as soon as its trial ends.</summary>
    /// <remarks>After an exception the simulation is of no further use.</remarks>
    public void Run(IReadOnlyList<Job> jobs, Action<int, TrialRecord> take, CancellationToken cancellation = default) =>
        Run(new Schedule(jobs), jobs, take, cancellation);

    /// <summary>Takes its share of a schedule, from which simulations on other threads may take too.</summary>
    internal void Run(Schedule schedule, IReadOnlyList<Job> jobs, Action<int, TrialRecord> take, CancellationToken cancellation)
    {
        try
        {
            Refill(schedule, jobs);
            while (_liveCount > 0)
            {
                cancellation.ThrowIfCancellationRequested();
                StepUntilATrialEnds();
                Harvest(take);
                Refill(schedule, jobs);
            }
        }
        catch (Exception error) when (_caller >= 0 && PluginException.IsUnexplained(error))
        {
            throw PluginException.From(_parts[_caller].Name, error);
        }
    }

    private void StepUntilATrialEnds()
    {
        const int StepsBetweenLooks = 4096;
        var batch = _live.AsSpan(0, _liveCount);
        var parts = _steps;
        for (var (steps, ended) = (0, 0u); ended == 0 && steps < StepsBetweenLooks; steps++)
        {
            _noise.Step(batch, _clock++);

            // The task was attached first and takes stock last.
            for (var part = 1; part < parts.Length; part++)
            {
                _caller = part;
                parts[part](batch);
            }

            _caller = 0;
            parts[0](batch);
            _caller = -1;

            foreach (var recorder in _recorders)
            {
                recorder.Step(_board);
            }

            foreach (var agents in batch)
            {
                ended |= Ended(agents);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint Ended(Agents agents) => agents[_running].Is(0).Bits & _occupied[agents.FirstLane >>> 3];

    private void Harvest(Action<int, TrialRecord> take)
    {
        foreach (var agents in _live.AsSpan(0, _liveCount))
        {
            for (var ended = Ended(agents); ended != 0; ended &= ended - 1)
            {
                var index = BitOperations.TrailingZeroCount(ended);
                _occupied[agents.FirstLane / Lanes.Count] &= ~(1u << index);
                take(_tenants[agents.FirstLane + index].Job, Finish(agents[index]));
            }
        }
    }

    private TrialRecord Finish(Agent agent)
    {
        _noise.Stop(agent.Lane);
        var measures = new double[_measures.Length];
        for (var measure = 0; measure < measures.Length; measure++)
        {
            measures[measure] = agent[_measures[measure]];
        }

        Trace[] traces = _recorders.Length == 0 ? [] : new Trace[_recorders.Length];
        for (var tap = 0; tap < traces.Length; tap++)
        {
            traces[tap] = _recorders[tap].Finish(agent);
        }

        var (_, trial, firstStep) = _tenants[agent.Lane];
        return new(trial, _clock - firstStep, measures, traces);
    }

    private void Refill(Schedule schedule, IReadOnlyList<Job> jobs)
    {
        _liveCount = 0;
        for (var vector = 0; vector < _lines.Length; vector++)
        {
            while (_occupied[vector] != byte.MaxValue && schedule.Take(ref _lines[vector], mayMove: _occupied[vector] == 0) is var (job, trial))
            {
                var index = BitOperations.TrailingZeroCount(~_occupied[vector]);
                _networks?.Load(vector, _lines[vector]!.Topology);
                _occupied[vector] |= 1u << index;
                _tenants[vector * Lanes.Count + index] = (job, trial, _clock);
                Begin(_board[vector][index], jobs[job].Network, jobs[job][trial]);
            }

            if (_occupied[vector] != 0)
            {
                _live[_liveCount++] = _board[vector];
            }
            else
            {
                _networks?.Load(vector, null);
            }
        }
    }

    private void Begin(Agent agent, Blueprint? network, Trial trial)
    {
        _board.Clear(agent);
        agent[_running] = 1;
        _noise.Start(agent, trial, _clock);
        _networks?.Assign(agent, network ?? throw new ArgumentException("This loop runs networks, and the job has none."));
        for (_caller = 0; _caller < _parts.Length; _caller++)
        {
            _parts[_caller].Instance.Reset(agent, trial);
        }

        _caller = -1;
        foreach (var recorder in _recorders)
        {
            recorder.Start(agent.Lane, trial);
        }
    }
}
