namespace PiHarness.Plugins.Fitness;

[Plugin("cell-count", "The number of cells, whatever they do: a probe of how much an encoding can hold")]
public sealed class CellCount : IFitness
{
    public void Begin(IExperiment experiment)
    {
    }

    public double Score(TrialRecord trial, Network network) => network.Cells.Count;
}
