namespace PiHarness.Plugins.Analyses;

[Plugin("network-size", "One row: the network's cells, those of them that drive no motor, and its links")]
public sealed class NetworkSize : NetworkAnalysis
{
    protected override (Column Column, double Value)[] Describe(Network network, IExperiment experiment) =>
    [
        (new("cells"), network.Cells.Count),
        (new("interneurons"), network.Cells.Count - network.Motors.Values.Distinct().Count()),
        (new("links"), network.Links.Count),
    ];
}
