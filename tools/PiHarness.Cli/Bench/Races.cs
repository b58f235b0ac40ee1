using PiHarness.Engine.Evolution;
using PiHarness.Engine.Loop;
using PiHarness.Experiments.Plugins;
using PiHarness.Experiments.Running;
using PiHarness.Host.Planning;
using PiHarness.Host.Scenarios;
using PiHarness.Reference;

namespace PiHarness.Cli.Bench;

/// <summary>
/// The work on each side of each ratio. It comes from the tool's own scenarios, even where the user has some of the same names.
/// </summary>
internal sealed class Races
{
    private const string Published = "vickerstaff-2005/published-network";

    private readonly Harness _harness;
    private readonly PluginFactory _factory;
    private readonly Workspace _carried;
    private readonly CancellationToken _cancellation;
    private readonly Lazy<MidRun> _experiment2B;

    public Races(Harness harness, PluginFactory factory, CancellationToken cancellation)
    {
        (_harness, _factory, _cancellation) = (harness, factory, cancellation);
        _carried = harness.Workspace with { UserFolder = harness.Workspace.CarriedFolder };
        _experiment2B = new(() => new(RecipeOf("bench-2b"), cancellation));
    }

    /// <summary>By name. Each is set up only when it is run.</summary>
    public IEnumerable<(string Name, Func<Race> Create)> All() =>
    [
        ("closed-loop/scalar", () => new(ClosedLoop(), ScalarClosedLoop)),
        ("evolve-2b/scalar", () => Evolving(_experiment2B.Value, new())),
        ("evolve-1a/scalar", () => Evolving(new(RecipeOf("bench-1a"), _cancellation), Experiment1A())),
        ("two-threads/one", () => new(_experiment2B.Value.Generations(new(1)), _experiment2B.Value.Generations(new(0)))),
        ("two-replicates/one", () => SideBySide(() => _experiment2B.Value.Generations(new(0)))),

        // The most that any code gains from a second thread here: less than 2 where the two share a core.
        ("two-scalars/one", () => SideBySide(() => ScalarClosedLoop)),
    ];

    /// <summary>The published network with another neuron, against the built-in one.</summary>
    public (string Name, Func<Race> Create) Of(string neuron) =>
        ($"{neuron}/built-in", () => new(ClosedLoop(Overrides.Set($"neuron={neuron}")), ClosedLoop()));

    /// <summary>The trials of a scenario's first variant, without its analyses.</summary>
    public Func<int, long> TrialsOf(string scenario) => _harness.Workspace.Select([scenario]) is [var file]
        ? TrialsOf(_harness.Workspace, file, [])
        : throw new Place(scenario).Error("this names several scenarios. Name one.");

    private static Settings2005 Experiment1A() =>
        new() { ConstantSpeed = true, LongestHold = 0, ForwardNoise = new(0.01, 20), RotationNoise = new(0.01, 20) };

    private static long ScalarClosedLoop(int round)
    {
        var (random, settings) = (new Random(), new Settings2005());
        return Enumerable.Range(0, 300).Sum(_ => (long)BeaconTrials2005.Run(random, settings).Steps);
    }

    private static Race Evolving(MidRun evolution, Settings2005 settings) =>
        new(evolution.Generations(new SpareThreads(0)), round => evolution.ScalarGeneration(round, settings));

    private static Race SideBySide(Func<Func<int, long>> newWork)
    {
        var (first, second) = (newWork(), newWork());
        return new(Both, newWork());

        long Both(int round)
        {
            var other = Task.Factory.StartNew(() => second(round), TaskCreationOptions.LongRunning);
            return first(round) + other.GetAwaiter().GetResult();
        }
    }

    /// <summary>Whole noisy trials of the 2005 network.</summary>
    private Func<int, long> ClosedLoop(params Field[] sets) =>
        TrialsOf(_carried, _carried.Select([Published])[0], [Setting.Of("trials", 4000), .. sets]);

    private Func<int, long> TrialsOf(Workspace workspace, ScenarioFile file, Field[] sets)
    {
        var scenario = new ScenarioLoader(workspace, _harness.Runner).Load(new(file, Overrides.None with { Sets = sets }));
        var experiment = new Experiment(scenario.Variants[0].Experiment, scenario.Data.Tables, _factory);
        if (experiment.IsLive)
        {
            throw experiment.Spec.At("body").Error("a real robot cannot be timed. Use an emulator.");
        }

        var simulation = experiment.Blaming(() => new Engine.Loop.Bench(experiment.NewTest()).Start());
        var network = experiment.Rules is null ? null
            : experiment is { Network: { } given, Spec.Evolution: null }
                ? experiment.Blaming(() => simulation.Compile(experiment.Damaged(given)))
            : throw experiment.Spec.Written.Place.Error("only a scenario that gives its own model or network can be timed.");
        return round =>
        {
            var (job, steps) = (new Job(network, experiment.Spec.Trials, StreamKey.FromSeed(round)), 0L);
            simulation.Run(job, record => steps += record.Steps, _cancellation);
            return steps;
        };
    }

    private Recipe RecipeOf(string name)
    {
        var scenario = new ScenarioLoader(_carried, _harness.Runner)
            .Load(new(_carried.Resource(name), Overrides.None with { Tier = Tier.Full }));
        return new(Replicates.Of(scenario, scenario.Variants[0], new(_carried))[0], _factory);
    }
}
