using PiHarness.Engine.Evolution;
using PiHarness.Engine.Loop;
using PiHarness.Experiments.Plugins;
using PiHarness.Experiments.Units;

namespace PiHarness.Experiments.Running;

/// <summary>Tests the controller that the experiment gives, or one stored champion.</summary>
internal sealed class EvaluationUnit : IUnit
{
    private const int SampledTrials = 32;

    private readonly UnitSpec _unit;
    private readonly Experiment _experiment;
    private readonly Network? _network;

    public EvaluationUnit(UnitSpec unit, PluginFactory factory)
    {
        (_unit, _experiment) = (unit, new(unit.Experiment, unit.Data.Tables, factory, testsChampion: unit.Champion is not null));
        _network = unit.Champion is null ? _experiment.Network : StoredChampion.NetworkOf(
            unit.Champion,
            _experiment,
            network => _experiment.Blaming(() => new Bench(_experiment.NewSetup())).Compile(network));
    }

    public UnitResult DryRun() => ResultOf(Prepare());

    public Func<Effort> Sample(CancellationToken cancellation)
    {
        var simulation = new Bench(_experiment.NewSetup(_network)) { Network = _network }.Start();
        var trials = Math.Min(SampledTrials, _unit.Experiment.Trials);
        var job = new Job(_network is null ? null : simulation.Compile(_network), trials, default);
        return () =>
        {
            var steps = 0L;
            simulation.Run(job, record => steps += record.Steps, cancellation);
            return new(0, trials, steps);
        };
    }

    public UnitResult Run(UnitContext context, SpareThreads spare)
    {
        var evaluation = Prepare();
        using var digest = new Digest();
        var steps = evaluation.Run(digest, context.Cancellation);
        return ResultOf(evaluation) with { Digest = digest.Finish(), AgentSteps = steps };
    }

    private Evaluation Prepare() => new(_experiment, _network, _unit, _unit.Champion?.Run.Best!.Genome);

    private UnitResult ResultOf(Evaluation evaluation)
    {
        var result = evaluation.Result();
        var ofNetwork = _unit.Champion is null && result.Network is { } network
            ? StepCheck.Warnings(network, _experiment.Rules!, _unit.Experiment.Step)
            : [];
        return result with { Pick = _unit.Champion?.PickScore, Warnings = [.. result.Warnings, .. ofNetwork] };
    }
}
