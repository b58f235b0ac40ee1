using PiHarness.Engine.Loop;
using PiHarness.Host.Evolution;
using PiHarness.Host.Experiments;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Runs;

/// <summary>Tests the controller that the scenario gives, or one stored champion.</summary>
internal sealed record EvaluationUnit(Variant Variant, IReadOnlyList<Analysis> Analyses, long Seed, Champion? Champion = null)
    : IUnit
{
    public double Cost => Variant.Experiment.Spec.Trials * (1 + 1 / Variant.Experiment.Spec.Step);

    private Network? Network => Champion?.Network ?? Variant.Experiment.Network;

    /// <summary>One unit, or one for each of the champions that the variant names.</summary>
    public static IEnumerable<IUnit> AllOf(Variant variant, IReadOnlyList<Analysis> analyses, long seed, ChampionStore store)
    {
        var experiment = variant.Experiment;
        if (experiment.Spec.Champions is not { } wanted)
        {
            return [new EvaluationUnit(variant, analyses, seed)];
        }

        var rules = experiment.Rules
            ?? throw experiment.Spec.At("champions").Error("a champion needs a 'neuron' that is a cell or link rule.");
        var loop = experiment.Blaming(() => new Bench(experiment.NewSetup()).Start());
        return store.Require(wanted)
            .Select(file => new EvaluationUnit(variant, analyses, seed, file.ToChampion(rules, loop.Compile)));
    }

    public UnitResult Rehearse() => ResultOf(Prepare());

    public UnitResult Run(UnitContext context)
    {
        var evaluation = Prepare();
        using var digest = new Digest();
        var steps = evaluation.Run(digest, context.Cancellation);
        return ResultOf(evaluation) with { Digest = digest.Finish(), AgentSteps = steps };
    }

    public Forecast Foresee(CancellationToken cancellation) => Forecast.OfTrials(Variant.Experiment, Network, cancellation);

    private Evaluation Prepare() => new(Variant.Experiment, Network, Analyses, Seed, Champion?.Origin.Genome);

    private UnitResult ResultOf(Evaluation evaluation) => new(evaluation.Tables, evaluation.Network)
    {
        Standing = Champion is null ? null : new(Champion.Replicate, Champion.Pick),
        Notes = Champion is not null && Variant.Swept.Any(swept => swept.Key == ModelShelf.Key) ? []
            : Champion is not null ? [$"The variant '{Variant.Name}' tests stored champions of {Champion.Scenario}."]
            : evaluation.Network is { } network
                ? [.. StepCheck.Warnings(network, Variant.Experiment.Rules!, Variant.Experiment.Spec.Step)]
            : [],
    };
}
