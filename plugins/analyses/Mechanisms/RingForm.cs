namespace PiHarness.Plugins.Analyses;

[Plugin("ring-form", "One row: the share of direction cells that feed just one memory and two sigmoids (2007, Fig 3)")]
public sealed class RingForm : NetworkAnalysis
{
    protected override (Column Column, double Value)[] Describe(Network network, IExperiment experiment)
    {
        bool HasForm(Port direction)
        {
            var fed = network.Cells
                .Where(cell => network.Links.Any(link => link.From == direction.Name && link.To == cell.Name))
                .ToList();
            return fed.Count == 3 && fed.Count(cell => cell.Rule == "sigmoid") == 2;
        }

        var directions = experiment.Inputs.Where(port => port.Direction is not null).ToList();
        return [(new("share", "%"), directions.Count(HasForm) / (double)directions.Count)];
    }
}
