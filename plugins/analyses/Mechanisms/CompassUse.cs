namespace PiHarness.Plugins.Analyses;

[Plugin(
    "compass-use",
    "One row: how many mirrored pairs of compass cells a network reads, and how far the worst is from some directions")]
public sealed class CompassUse : NetworkAnalysis
{
    [Parameter("The directions to hold them against, on either side", Unit = "°", Min = 0, Max = 180)]
    public IReadOnlyList<double> Directions { get; init; } = [45, 135];

    protected override (Column Column, double Value)[] Describe(Network network, IExperiment experiment)
    {
        var used = (
            from port in experiment.Inputs
            where port.Direction is not null && network.Links.Any(link => link.From == port.Name)
            select Abs(Wrap(network.Tunings.GetValueOrDefault(port.Name, port.Direction ?? 0))) / Degree).ToList();
        var offsets = used.Select(
            direction => Directions.Select(wanted => Abs(direction - wanted)).DefaultIfEmpty(double.NaN).Min());
        return [(new("pairs"), used.Count / 2.0), (new("offset", "°"), offsets.DefaultIfEmpty(double.NaN).Max())];
    }
}
