using PiHarness.Engine.Evolution;
using PiHarness.Experiments.Running;
using PiHarness.Reference;

namespace PiHarness.Cli.Bench;

/// <summary>
/// An evolution of 2005 that has been run for a while, so that its population is as mixed as in the middle of a run.
/// </summary>
internal sealed class MidRun
{
    private const int WarmUp = 60, GenerationsInRound = 16;

    private static readonly string[] Sensors = ["compass.1", "compass.2", "beacon.left", "beacon.right", "speed", "food"];
    private static readonly string[] Motors = [Signals.Forward, Signals.Left, Signals.Right];

    private readonly Recipe _recipe;
    private readonly CancellationToken _cancellation;
    private readonly EvolutionPlan _plan;

    /// <summary>The state at the start of each round.</summary>
    private readonly List<EvolutionState> _starts = [];

    public MidRun(Recipe recipe, CancellationToken cancellation)
    {
        (_recipe, _cancellation, _plan) = (recipe, cancellation, recipe.NewPlan());
        _starts.Add(Advance(new(_plan, new(Environment.ProcessorCount - 1), cancellation), new(), WarmUp));
    }

    /// <summary>Whole generations on the engine, round after round. Copies that need no simulating earn no steps.</summary>
    public Func<int, long> Generations(SpareThreads spare)
    {
        var (evolver, state) = (new Evolver(_recipe.NewPlan(), spare, _cancellation), _starts[0]);
        return round =>
        {
            var before = state.Effort.AgentSteps;
            state = Advance(evolver, state, GenerationsInRound);
            lock (_starts)
            {
                _starts.AddRange(_starts.Count == round + 1 ? [state] : []);
            }

            return state.Effort.AgentSteps - before;
        };
    }

    /// <summary>
    /// The first generation of the engine's round again: bred and decoded in the same way, and simulated by the reference.
    /// </summary>
    public long ScalarGeneration(int round, Settings2005 settings)
    {
        var (stage, state, random) = (_plan.Stages[0], _starts[round], new Random());
        return stage.Selection.Instance.Ask(state.Search, stage.Encoding.Instance, _plan.BreedingKey(state.Generation).Open())
            .Select(genome => Translate(stage.Decode(genome)))
            .Sum(network => Enumerable.Range(0, _plan.Trials)
                .Sum(_ => (long)BeaconTrials2005.Run(random, settings, network.Neurons, network.Links).Steps));
    }

    private static EvolutionState Advance(Evolver evolver, EvolutionState state, int generations) =>
        Enumerable.Range(0, generations).Aggregate(state, (current, _) => evolver.Advance(current));

    private static (Neuron2005[] Neurons, Link2005[] Links) Translate(Network network)
    {
        List<Cell> cells =
            [.. Motors.Select(motor => network.Cells.First(cell => cell.Name == network.Motors[motor])).Union(network.Cells)];
        List<string> sources = [.. Sensors, .. cells.Select(cell => cell.Name)];
        List<string> targets = [.. cells.Select(cell => cell.Name), .. network.Links.Select(link => link.Name)];
        return (
            [.. cells.Select(cell => new Neuron2005(cell.Values["tau"], cell.Values["bias"], cell.Values["v0"]))],
            [.. network.Links.Select(link => new Link2005(
                sources.IndexOf(link.From),
                targets.IndexOf(link.To),
                link.Values[Link.Weight],
                link.Values.GetValueOrDefault("alpha")))]);
    }
}
