namespace PiHarness.Plugins.Analyses;

/// <summary>An analysis of the network itself, which gives one row whatever the trials.</summary>
public abstract class NetworkAnalysis : ITrialAnalysis
{
    private Entry[] _row = [];

    public IReadOnlyList<Column> Begin(IExperiment experiment)
    {
        var values = Describe(experiment.NeedNetwork(), experiment);
        _row = [.. values.Select(value => (Entry)value.Value)];
        return [.. values.Select(value => value.Column)];
    }

    public void Add(TrialRecord trial, Table table)
    {
    }

    public void Finish(Table table) => table.Add(_row);

    protected abstract (Column Column, double Value)[] Describe(Network network, IExperiment experiment);
}

internal static class Experiments
{
    public static Network NeedNetwork(this IExperiment experiment) =>
        experiment.Network ?? throw new RefusalException("it needs a network, and this neuron is a whole model.");
}
