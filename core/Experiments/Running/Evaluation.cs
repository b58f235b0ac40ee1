using PiHarness.Engine.Evolution;
using PiHarness.Engine.Loop;
using PiHarness.Engine.Populations;
using PiHarness.Experiments.Specs;
using PiHarness.Experiments.Units;

namespace PiHarness.Experiments.Running;

/// <summary>One controller on a set of trials, streamed through the scenario's analyses.</summary>
/// <remarks>Making one checks that everything fits, and costs next to nothing.</remarks>
internal sealed class Evaluation
{
    private static readonly string[] NotOfATest = ["network", "champions", "evolution", "encoding", "selection", "model"];

    private readonly Experiment _experiment;
    private readonly Bench _bench;
    private readonly Simulation _simulation;
    private readonly Job _job;
    private readonly MeasureMeans _means;
    private readonly int _routes;
    private readonly List<TrialAnalysis> _analyses = [];

    /// <summary>One for each analysis that asks for other conditions.</summary>
    private readonly List<Evaluation> _underOtherConditions = [];

    private TrialChecks _checks = new();

    /// <param name="intact">The network to test, or null for a whole model.</param>
    /// <param name="unit">It gives the analyses and the seed.</param>
    public Evaluation(Experiment experiment, Network? intact, UnitSpec unit, Genome? genome = null)
    {
        var root = StreamKey.FromSeed(unit.Seed);
        if (experiment.Rules is not null && intact is null)
        {
            throw experiment.Spec.Plugins["neuron"].Name.Place.Error(
                $"'{experiment.Rules.Name}' is a rule for cells or links, so the scenario needs a 'network' or 'populations'.");
        }

        if (intact is null && experiment.Spec.Flatten is not null)
        {
            throw experiment.Spec.At("flatten").Error("'flatten' needs a 'network' or a champion, and there is none.");
        }

        var (network, setup) = (intact is null ? null : experiment.Damaged(intact), experiment.NewTest(intact));
        _experiment = experiment;
        _bench = experiment.Blaming(() => new Bench(setup)
        {
            Network = network,
            Genome = genome,
            Key = root.Derive("analysis"),
            IsWatched = !unit.IsUnchecked,
        });
        (_routes, _means) = (setup.Task.Call(task => task.Routes), new(_bench));
        for (var stage = experiment; stage is not null; stage = stage.Later(stage.Spec.Lesion))
        {
            RefuseUnknownLesion(stage, intact);
        }

        _ = experiment.Spec.Evolution?.Blaming("success", () => _bench.Measure(experiment.Spec.Evolution.Success));
        foreach (var analysis in unit.Analyses)
        {
            if (analysis.Under is { } changes)
            {
                RefuseIdleKeys(
                    changes,
                    NotOfATest.Select(
                        key => new UnusedSetting(key, "'under' tests the same controller in other conditions", false)));
                _underOtherConditions.Add(
                    new(experiment.With(changes), intact, unit with { Analyses = [analysis with { Under = null }] }, genome));
                RefuseIdleKeys(changes, _underOtherConditions[^1].Unused);
            }
            else
            {
                _analyses.Add(new(analysis, _bench, experiment, withParts: !unit.IsUnchecked));
            }
        }

        _simulation = experiment.Blaming(_bench.Start);
        var compiled = network is null ? null : experiment.Blaming(() => _simulation.Compile(network));
        _job = new(compiled, experiment.IsLive ? 1 : experiment.Spec.Trials, root.Derive("trials"));
        _job = unit.OnlyTrial is { } only ? _job.Only(only, 1) : _job;
    }

    private IEnumerable<Evaluation> All => _underOtherConditions.Prepend(this);

    /// <summary>The means of an evolution's fitness and success, once the trials have run.</summary>
    /// <param name="without">A part of the trials that is left out.</param>
    public Score Score(int? without = null) =>
        new(_means.Of(Bench.FitnessMeasure, without), _means.Of(_experiment.Spec.Evolution!.Success, without));

    /// <summary>Its tables have no rows until the trials have run.</summary>
    public UnitResult Result()
    {
        var analyses = All.SelectMany(evaluation => evaluation._analyses).ToList();
        Dictionary<string, Table> Without(int part) =>
            analyses.Where(analysis => analysis.Parts.Count > 0)
                .ToDictionary(analysis => analysis.Name, analysis => analysis.Parts[part]);
        string[] ofCells = _experiment.Spec.OutputNoise > 0 && (_bench.Network is not null || _experiment.Circuit is not null)
            ? ["the cells' outputs"]
            : [];
        var checks = All.Select(evaluation => evaluation._checks).Aggregate((all, one) => all.And(one));
        return new(analyses.ToDictionary(analysis => analysis.Name, analysis => analysis.Table), _bench.Network)
        {
            Checks = checks with
            {
                StepNoise = [.. _bench.Noise.Where(noise => noise.IsFresh).Select(noise => noise.Name), .. ofCells],
            },
            Routes = _routes,
            Means = _means.All,
            Jackknifed = [.. Enumerable.Range(0, _job.Trials < TrialChecks.Parts ? 0 : TrialChecks.Parts).Select(Without)],
            Growth = analyses.Where(each => each.Growth is not null).ToDictionary(each => each.Name, each => each.Growth!.Value),
            Unused = [.. Unused],
            Warnings = [.. StepCheck.Durations(_experiment, _bench.UsesScale), .. StepCheck.OfPopulations(_experiment)],
        };
    }

    private IEnumerable<UnusedSetting> Unused => UnusedSettings.Of(_experiment, _bench);

    /// <returns>The agent-steps taken.</returns>
    public long Run(Digest digest, CancellationToken cancellation)
    {
        var (steps, watch) = (0L, _bench.Watch(_job));
        using var firstTrials = new Digest();
        _simulation.Run(_job, Take, watch, cancellation);
        _analyses.ForEach(analysis => analysis.Finish());
        if (watch is not null)
        {
            _checks = new TrialChecker(_experiment, _bench, _simulation, _job, cancellation).Check(watch, firstTrials.Finish());
        }

        return steps + _underOtherConditions.Sum(other => other.Run(digest, cancellation));

        void Take(TrialRecord record)
        {
            steps += record.Steps;
            _means.Add(record);
            digest.Add(record);
            (record.Index < TrialWatch.FollowedTrials ? firstTrials : null)?.Add(record);
            _analyses.ForEach(analysis => analysis.Add(record));
        }
    }

    private static void RefuseIdleKeys(Mapping under, IEnumerable<UnusedSetting> idle) => ProblemList.ForEach(
        under.Fields.Join(idle, Overlay.RootOf, setting => setting.Key, (field, setting) => (field, setting)),
        each => throw each.field.Place.Error($"{each.setting.InWords} Remove it, or make a variant for it."));

    private void RefuseUnknownLesion(Experiment stage, Network? intact)
    {
        foreach (var name in stage.Spec.Lesion)
        {
            if ((intact is null || _experiment.IsWholeModel) && _experiment.Circuit is null)
            {
                const string Reason = "a lesion needs a network, and this neuron is a whole model.";
                throw name.Place.Error(stage == _experiment
                    ? Reason
                    : stage.Protocol!.Steps[stage.Protocol.First - 1].Refusal(Reason).Message);
            }

            string[] known =
            [
                .. intact?.Cells.Select(cell => cell.Name) ?? [],
                .. intact?.Links.Select(link => link.Name) ?? [],
                .. _experiment.Spec.Projections.Keys,
                .. _bench.Inputs.Select(port => port.Name),
            ];
            var ofCircuit = _experiment.Circuit?.Populations.SelectMany(each => each.Cells).Select(cell => cell.Name)
                .Concat(_experiment.Circuit.Inputs);
            if (!known.Contains(name.Text) && CellNames.Find(name.Text, [.. ofCircuit ?? []]) is [])
            {
                throw name.Place.Error(Spelling.Unknown(
                    ofCircuit is null ? "cell, link or port" : "population, projection, cell or port",
                    name.Text,
                    known.Concat(_experiment.Spec.Populations.Keys)));
            }
        }
    }
}
