using PiHarness.Engine.Evolution;
using PiHarness.Engine.Loop;
using PiHarness.Experiments.Specs;

namespace PiHarness.Experiments.Running;

/// <summary>One controller on a set of trials, streamed through the scenario's analyses.</summary>
/// <remarks>Making one checks that everything fits, and costs next to nothing.</remarks>
internal sealed class Evaluation
{
    private readonly Simulation _simulation;
    private readonly Job _job;
    private readonly (Measure Fitness, Measure Success)? _scores;
    private readonly List<(string Name, Named<ITrialAnalysis> Plugin, Table Table)> _analyses = [];

    /// <summary>One for each analysis that asks for other conditions.</summary>
    private readonly List<Evaluation> _underOtherConditions = [];

    /// <param name="intact">The network to test, or null for a whole model.</param>
    public Evaluation(
        Experiment experiment, Network? intact, IEnumerable<AnalysisSpec> analyses, long seed, Genome? genome = null)
    {
        var root = StreamKey.FromSeed(seed);
        if (experiment.Rules is not null && intact is null)
        {
            throw experiment.Spec.Plugins["neuron"].Name.Place.Error(
                $"'{experiment.Rules.Name}' is a rule for cells or links, so the scenario needs a 'network'.");
        }

        Network = intact?.Without(experiment.Spec.Lesion.Select(name => name.Text));
        var bench = experiment.Blaming(() => new Bench(experiment.NewSetup())
        {
            Network = Network,
            Genome = genome,
            Key = root.Derive("analysis"),
        });
        RefuseUnknownLesion(experiment, intact, bench);
        if (experiment.Spec.Evolution is { } evolution)
        {
            _scores = evolution.Blaming("success", () => (bench.Measure(Bench.FitnessMeasure), bench.Measure(evolution.Success)));
        }

        foreach (var analysis in analyses)
        {
            if (analysis.Under is { } changes)
            {
                _underOtherConditions.Add(new(experiment.With(changes), intact, [analysis with { Under = null }], seed, genome));
            }
            else
            {
                Begin(analysis, bench, experiment);
            }
        }

        _simulation = experiment.Blaming(bench.Start);
        var trials = experiment.IsLive ? 1 : experiment.Spec.Trials;
        var compiled = Network is null ? null : experiment.Blaming(() => _simulation.Compile(Network));
        _job = new(compiled, trials, root.Derive("trials"));
    }

    public Network? Network { get; }

    /// <summary>The means of an evolution's fitness and success, once the trials have run.</summary>
    public Score Means { get; private set; }

    /// <summary>By analysis. They have no rows until the trials have run.</summary>
    public Dictionary<string, Table> Tables => _analyses
        .Select(analysis => KeyValuePair.Create(analysis.Name, analysis.Table))
        .Concat(_underOtherConditions.SelectMany(other => other.Tables))
        .ToDictionary();

    /// <returns>The agent-steps taken.</returns>
    public long Run(Digest digest, CancellationToken cancellation)
    {
        var steps = 0L;
        _simulation.Run(_job, Take, cancellation);
        _analyses.ForEach(analysis => analysis.Plugin.Call(plugin => plugin.Finish(analysis.Table)));
        Means = new(Means.Fitness / _job.Trials, Means.Success / _job.Trials);
        return steps + _underOtherConditions.Sum(other => other.Run(digest, cancellation));

        void Take(TrialRecord record)
        {
            steps += record.Steps;
            if (_scores is var (fitness, success))
            {
                Means = new(Means.Fitness + record[fitness], Means.Success + record[success]);
            }

            digest.Add(record);
            _analyses.ForEach(analysis => analysis.Plugin.Call(plugin => plugin.Add(record, analysis.Table)));
        }
    }

    private static void RefuseUnknownLesion(Experiment experiment, Network? intact, Bench bench)
    {
        foreach (var name in experiment.Spec.Lesion)
        {
            if (intact is null)
            {
                throw name.Place.Error("a lesion needs a network, and this neuron is a whole model.");
            }

            string[] known =
            [
                .. intact.Cells.Select(cell => cell.Name),
                .. intact.Links.Select(link => link.Name),
                .. bench.Inputs.Select(port => port.Name),
            ];
            if (!known.Contains(name.Text))
            {
                throw name.Place.Error(Spelling.Unknown("cell, link or port", name.Text, known));
            }
        }
    }

    private void Begin(AnalysisSpec analysis, Bench bench, Experiment experiment)
    {
        var plugin = experiment.Factory.Create<ITrialAnalysis>(analysis.Plugin, experiment.Tables);
        try
        {
            plugin.SetUp(instance => _analyses.Add((analysis.Name, plugin, new(instance.Begin(bench)))));
        }
        catch (MisfitException misfit)
        {
            throw analysis.Plugin.Name.Place.Error(misfit.Message);
        }
    }
}
