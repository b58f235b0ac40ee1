using PiHarness.Engine.Loop;

namespace PiHarness.Testing.Checks;

/// <summary>For the kinds that read the records of trials.</summary>
internal abstract class RecordChecks(Subject subject) : PluginChecks(subject)
{
    /// <summary>Long enough for a trial of any built-in scenario to end as its task ends it.</summary>
    private const int Steps = 20_000;

    /// <param name="begin">Lets the plugin ask for what it needs.</param>
    protected (List<TrialRecord> Records, Network? Network) Record(bool briefly, Action<IExperiment> begin)
    {
        var bench = Subject.NewBench(Subject.NewSetup(Steps));
        begin(bench);
        var (simulation, records) = (bench.Start(), new List<TrialRecord>());
        var job = new Job(bench.Network is { } network ? simulation.Compile(network) : null, briefly ? 4 : 2 * Lanes.Count, Key);
        simulation.Run(job, records.Add, Subject.Cancellation);
        return (records, bench.Network);
    }
}

internal sealed class FitnessChecks(Subject subject) : RecordChecks(subject)
{
    public override Outputs Perform(bool briefly = false) => Scoring(briefly)(false);

    public override Func<long> Work()
    {
        var score = Scoring(briefly: false);
        return () => Enumerable.Range(0, 200).Sum(_ => score(false).Count);
    }

    public override IEnumerable<NamedCheck> Checks() => base.Checks().Prepend(new("reset", Compares: true, () => Compare(
        Scoring(briefly: false)(true),
        Perform(),
        "a score does not depend on the trials that were scored before.",
        "when the trials are scored in another order, {0}. Let a score depend on its own trial alone.")));

    /// <returns>Scores the same records, backwards if it is told to.</returns>
    private Func<bool, Outputs> Scoring(bool briefly)
    {
        var fitness = Subject.Create<IFitness>();
        var (records, network) = Record(briefly, experiment => fitness.SetUp(plugin => plugin.Begin(experiment)));
        return backwards => fitness.Call(plugin =>
        {
            var scores = new double[records.Count];
            foreach (var record in backwards ? Enumerable.Reverse(records) : records)
            {
                scores[record.Index] = plugin.Score(record, network!);
            }

            return new Outputs(new Output("a score", scores), new Output("the fitness", [plugin.Combine(scores)]));
        });
    }
}

/// <summary>In a table NaN means "no value", so at the end of a range only an exception counts.</summary>
internal sealed class AnalysisChecks(Subject subject) : RecordChecks(subject)
{
    public override Outputs Perform(bool briefly = false)
    {
        Table? table = null;
        if (Subject.Entry.Is<ITableAnalysis>())
        {
            Subject.Create<ITableAnalysis>().SetUp(plugin => table = plugin.Analyse());
            return Outputs.Of(table!);
        }

        var analysis = Subject.Create<ITrialAnalysis>();
        var (records, _) = Record(briefly, experiment => analysis.SetUp(plugin => table = new(plugin.Begin(experiment))));
        records.ForEach(record => analysis.Call(plugin => plugin.Add(record, table!)));
        analysis.Call(plugin => plugin.Finish(table!));
        return Outputs.Of(table!);
    }
}
