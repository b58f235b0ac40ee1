namespace PiHarness.Plugins.Analyses;

[Plugin("network-size", "One row: the network's cells, those of them that drive no motor, and its links")]
public sealed class NetworkSize : ITrialAnalysis
{
    private Entry[] _row = [];

    public IReadOnlyList<Column> Begin(IExperiment experiment)
    {
        var network = experiment.Network ?? throw new RefusalException("it needs a network, and this neuron is a whole model.");
        _row = [network.Cells.Count, network.Cells.Count - network.Motors.Values.Distinct().Count(), network.Links.Count];
        return [new("cells"), new("interneurons"), new("links")];
    }

    public void Add(TrialRecord trial, Table table)
    {
    }

    public void Finish(Table table) => table.Add(_row);
}
