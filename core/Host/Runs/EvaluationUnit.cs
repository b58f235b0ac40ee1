using PiHarness.Engine.Evolution;
using PiHarness.Engine.Loop;
using PiHarness.Host.Evolution;
using PiHarness.Host.Experiments;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Runs;

/// <summary>Tests the controller that the scenario gives, or one stored champion.</summary>
internal sealed record EvaluationUnit(Variant Variant, IReadOnlyList<Analysis> Analyses, long Seed, Champion? Champion = null)
    : IUnit
{
    private const int SampledTrials = 32;

    public double Cost => Costs.OfTrials(Variant.Experiment, Network);

    private Network? Network => Champion?.Network ?? Variant.Experiment.Network;

    /// <summary>One unit, or one for each of the champions that the variant names.</summary>
    public static (IReadOnlyList<IUnit>, Heritage) AllOf(
        Variant variant, IReadOnlyList<Analysis> analyses, long seed, IChampions store)
    {
        var experiment = variant.Experiment;
        if (experiment.Spec.Champions is not { } wanted)
        {
            return ([new EvaluationUnit(variant, analyses, seed)], Heritage.None);
        }

        var rules = experiment.Rules
            ?? throw experiment.Spec.At("champions").Error("a champion needs a 'neuron' that is a cell or link rule.");
        var loop = experiment.Blaming(() => new Bench(experiment.NewSetup()).Start());
        var files = store.Require(wanted);
        var units = files.Select(file => new EvaluationUnit(variant, analyses, seed, file.ToChampion(rules, loop.Compile)));
        return ([.. units], Heritage.None with { Champions = files });
    }

    public UnitResult Rehearse() => ResultOf(Prepare());

    public UnitResult Run(UnitContext context)
    {
        var evaluation = Prepare();
        using var digest = new Digest();
        var steps = evaluation.Run(digest, context.Cancellation);
        return ResultOf(evaluation) with { Digest = digest.Finish(), AgentSteps = steps };
    }

    public Sample Try(CancellationToken cancellation)
    {
        var simulation = new Bench(Variant.Experiment.NewSetup()) { Network = Network }.Start();
        var trials = Math.Min(SampledTrials, Variant.Experiment.Spec.Trials);
        var job = new Job(Network is null ? null : simulation.Compile(Network), trials, default);
        return Sample.Timing(() =>
        {
            var steps = 0L;
            simulation.Run(job, record => steps += record.Steps, cancellation);
            return new(0, trials, steps);
        });
    }

    public double StepsLeft(Effort sample) => (double)sample.AgentSteps / sample.Trials * Variant.Experiment.Spec.Trials;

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
