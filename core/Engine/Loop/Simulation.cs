using System.Numerics;
using System.Runtime.CompilerServices;
using PiHarness.Engine.Frames;
using PiHarness.Engine.Networks;
using PiHarness.Engine.Randomness;

namespace PiHarness.Engine.Loop;

/// <summary>
/// The closed loop. It keeps every lane busy: a lane whose trial has ended takes the next. No result depends on the
/// lane in which a trial ran, or on its neighbours. One thread at a time may use it.
/// </summary>
public sealed unsafe class Simulation
{
    /// <summary>A trial that has taken this many steps is not going to end.</summary>
    private const long MaxSteps = 1_000_000_000;

    private readonly WorldStep _world;
    private readonly SignalFrames _signalFrames;
    private readonly NoiseBank _noise;
    private readonly SignalSampler[] _samplers;
    private readonly NetworkCompiler? _compiler;
    private readonly NetworkRunner? _networks;
    private readonly Named<IBatchController>? _batch;
    private readonly Named<IPart>[] _parts;
    private readonly IHandlingTask? _handling;
    private readonly Signal[] _measures;
    private readonly Signal _running, _elapsed;
    private readonly int _fitnessMeasure;

    private readonly Schedule.TrialQueue?[] _queues;
    private readonly uint[] _occupied;
    private readonly (int Job, int Trial, long FirstStep)[] _tenants;
    private readonly List<int> _ended = [];
    private readonly LiveFrames _live;
    private long _clock;
    private TrialWatch? _watch;

    internal Simulation(
        Setup setup,
        Wiring wiring,
        NoiseBank noise,
        List<Named<IPart>> parts,
        List<SignalSampler> samplers,
        NetworkCompiler? compiler)
    {
        _world = new(wiring, noise, parts, compiler?.OutputSlots, setup.VectorBits);
        _signalFrames = new(wiring.Initial, setup.Vectors);
        _noise = noise;
        _samplers = [.. samplers];
        _compiler = compiler;
        _elapsed = compiler?.Elapsed ?? default;
        var steadySlot = _world.Changes(_elapsed) ? -1 : _elapsed.Slot;
        _networks = compiler is null
            ? null
            : new(
                compiler, _signalFrames, new(wiring.Initial.Count) { IsSteady = slot => slot == steadySlot },
                setup.Vectors, setup.VectorBits);
        _parts = [.. parts];
        _measures = [.. wiring.Measures.Values.Select(measure => measure.Signal)];
        _fitnessMeasure = wiring.Measures.IndexOfKey(Bench.FitnessMeasure);
        _running = wiring[Signals.Running];
        _queues = new Schedule.TrialQueue?[setup.Vectors];
        _occupied = new uint[setup.Vectors];
        _batch = setup.Controller is { Instance: IBatchController model, Name: var name } ? new(name, model) : null;
        _tenants = new (int, int, long)[setup.Vectors * Lanes.Count];
        _live = new(_signalFrames, _occupied);
        (Fitness, _handling) = (setup.Fitness, setup.Task.Instance as IHandlingTask);
        States = _handling is null ? null : new(wiring, _signalFrames, _networks, _tenants.Length);
    }

    /// <summary>Null unless the task handles its agents.</summary>
    internal AgentStates? States { get; }

    /// <summary>Null if trials end in this loop.</summary>
    internal Handover? Handover { get; set; }

    internal Named<IFitness>? Fitness { get; }

    /// <exception cref="MisfitException">The network does not fit this loop.</exception>
    public Blueprint Compile(Network network) => (_compiler ?? throw NetworkCompiler.Lacking).Compile(network);

    /// <summary>Runs one job, and gives its records in the order of the trials.</summary>
    public void Run(Job job, Action<TrialRecord> take, CancellationToken cancellation = default) =>
        Run(job, take, null, cancellation);

    /// <param name="watch">A new one, from the bench that started this loop.</param>
    public void Run(Job job, Action<TrialRecord> take, TrialWatch? watch, CancellationToken cancellation)
    {
        _watch = watch;
        var early = new Dictionary<int, TrialRecord>();
        var next = 0;
        Run([job], Reorder, cancellation);

        void Reorder(int _, TrialRecord finished)
        {
            if (Fitness is not null)
            {
                var network = job.Network?.Source ?? Network.Empty;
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
        using var opened = _batch?.Call(model => model.Open(cancellation));
        _noise.Prepare(trialsRecur: jobs.Count > 1);
        for (Refill(schedule, jobs); _live.Count > 0; Refill(schedule, jobs))
        {
            cancellation.ThrowIfCancellationRequested();
            var before = _clock;
            StepUntilATrialEnds();
            _networks?.Count(_clock - before, isAlone: jobs.Count == 1);
            RefuseEndlessTrials();
            foreach (var lane in _ended)
            {
                _occupied[lane / Lanes.Count] &= ~(1u << (lane % Lanes.Count));
                var record = Finish(_signalFrames.Lane(lane));
                schedule.Note(record);
                var (job, trial, _) = _tenants[lane];
                if (Handover is null)
                {
                    take(job, record);
                }
                else
                {
                    Handover.Add(job, record, jobs[job][trial], States!.Moved(_signalFrames.Lane(lane)));
                }
            }

            _ended.Clear();
            (Handover is { IsFull: true } ? Handover : null)?.Finish(jobs, take, _watch, cancellation);
        }

        Handover?.Finish(jobs, take, _watch, cancellation);
    }

    /// <summary>This and what it calls are optimised from the start, or a short run would be over before they were.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void StepUntilATrialEnds()
    {
        const int StepsBetweenLooks = 4096;
        var frames = _live.Frames;
        var vectors = _live.Vectors;
        _networks?.Prepare();
        for (var last = _clock + StepsBetweenLooks; _ended.Count == 0 && _clock < last;)
        {
            _noise.Tick(_clock++);
            _world.StepBeforeNetworks(_live);
            _networks?.Step();
            _world.StepAfterNetworks(_live);
            if (_watch is { IsLooking: true })
            {
                _watch.Step(_signalFrames.Frame(0), MemoryOf(0));
            }

            for (var live = 0; live < frames.Length; live++)
            {
                if ((_world.Due((Lanes*)frames[live]) & _occupied[vectors[live]]) is not 0 and var due)
                {
                    HandleEvents(vectors[live], due);
                }
            }

            foreach (var sampler in _samplers)
            {
                sampler.Step(_signalFrames);
            }
        }
    }

    private Lanes* MemoryOf(int vector) => _networks is null ? null : _networks.MemoryOf(vector);

    private void RefuseEndlessTrials()
    {
        for (var lane = 0; _ended.Count == 0 && lane < _tenants.Length; lane++)
        {
            if ((_occupied[lane / Lanes.Count] >> (lane % Lanes.Count) & 1) == 1 && _clock - _tenants[lane].FirstStep > MaxSteps)
            {
                throw PluginException.Of(
                    _parts[0].Name, "has not ended a trial in a thousand million steps. Give it a time limit.");
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void HandleEvents(int vector, uint lanes)
    {
        for (; lanes != 0; lanes &= lanes - 1)
        {
            var agent = _signalFrames.Lane(vector * Lanes.Count + BitOperations.TrailingZeroCount(lanes));
            var elapsed = agent[_elapsed];
            _world.Handle(agent);
            if (agent[_elapsed] != elapsed)
            {
                _networks?.Retime(vector);
            }

            if (agent[_running] == 0)
            {
                _ended.Add(agent.Lane);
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

        Trace[] traces = _samplers.Length == 0 ? [] : new Trace[_samplers.Length];
        for (var tap = 0; tap < traces.Length; tap++)
        {
            traces[tap] = _samplers[tap].Finish(agent);
        }

        var (_, trial, firstStep) = _tenants[agent.Lane];
        _watch?.Finish(trial, agent.Lane, _signalFrames.Frame(agent.Lane / Lanes.Count), MemoryOf(agent.Lane / Lanes.Count));
        return new(trial, _clock - firstStep, measures, traces);
    }

    private void Refill(Schedule schedule, IReadOnlyList<Job> jobs)
    {
        for (var vector = 0; vector < _queues.Length; vector++)
        {
            while (_occupied[vector] != byte.MaxValue
                && schedule.Take(ref _queues[vector], mayMove: _occupied[vector] == 0) is var (job, trial))
            {
                var index = BitOperations.TrailingZeroCount(~_occupied[vector]);
                _networks?.Load(vector, _queues[vector]!.Topology);
                _occupied[vector] |= 1u << index;
                _tenants[vector * Lanes.Count + index] = (job, trial, _clock);
                Begin(_signalFrames.Lane(vector * Lanes.Count + index), jobs[job].Network, jobs[job][trial],
                    jobs[job].Resumed?[trial]);
            }

            if (_occupied[vector] == 0)
            {
                _networks?.Load(vector, null);
            }
        }

        _live.Update();
    }

    private void Begin(Agent agent, Blueprint? network, Trial trial, ResumedTrial? resumed)
    {
        _signalFrames.Clear(agent);
        agent[_running] = 1;
        _noise.Start(agent, trial, _clock);
        _networks?.Assign(agent, network ?? throw new ArgumentException("This loop runs networks, and the job has none."));
        foreach (var (name, part) in _parts)
        {
            try
            {
                using var call = PluginCalls.Enter(name);
                part.Reset(agent, trial);
            }
            catch (Exception error) when (PluginException.IsUnexplained(error))
            {
                throw PluginException.From(name, error);
            }
        }

        _networks?.Reset(agent, trial);
        States?.Start(agent, network);
        if (resumed is not null)
        {
            States!.Restore(agent, resumed.State);
        }

        _handling?.Begin(agent, trial);
        foreach (var sampler in _samplers)
        {
            sampler.Start(agent.Lane, trial);
        }
    }
}
