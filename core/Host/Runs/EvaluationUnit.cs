using PiHarness.Engine.Loop;
using PiHarness.Host.Experiments;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Runs;

/// <summary>Tests the controller that the scenario gives.</summary>
internal sealed record EvaluationUnit(Variant Variant, IReadOnlyList<Analysis> Analyses, long Seed) : IUnit
{
    public double Cost => Variant.Experiment.Spec.Trials * (1 + 1 / Variant.Experiment.Spec.Step);

    public UnitResult Rehearse() => ResultOf(Prepare());

    public UnitResult Run(UnitContext context)
    {
        var evaluation = Prepare();
        using var digest = new Digest();
        var steps = evaluation.Run(digest, context.Cancellation);
        return ResultOf(evaluation) with { Digest = digest.Finish(), AgentSteps = steps };
    }

    public Forecast Foresee(CancellationToken cancellation) => Forecast.OfTrials(Variant.Experiment, Variant.Experiment.Network, cancellation);

    private Evaluation Prepare() => new(Variant.Experiment, Variant.Experiment.Network, Analyses, Seed);

    private UnitResult ResultOf(Evaluation evaluation) => new(evaluation.Tables, evaluation.Network)
    {
        Notes = evaluation.Network is { } network ? [.. StepCheck.Warnings(network, Variant.Experiment.Rules!, Variant.Experiment.Spec.Step)] : [],
    };
}
