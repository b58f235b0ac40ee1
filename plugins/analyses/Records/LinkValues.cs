namespace PiHarness.Plugins.Analyses;

[Plugin("link-values", "A row for each link of the network: its ends, and one of its numbers")]
public sealed class LinkValues : ITrialAnalysis
{
    private IReadOnlyList<Link> _links = [];

    [Parameter("The key of that number, such as weight or alpha")]
    public string Of { get; init; } = Link.Weight;

    public IReadOnlyList<Column> Begin(IExperiment experiment)
    {
        _links = experiment.NeedNetwork().Links;
        return _links.Count > 0 && !_links.Any(link => link.Values.ContainsKey(Of))
            ? throw new RefusalException(Spelling.Unknown("number", Of, _links.SelectMany(link => link.Values.Keys).Distinct()))
            : [new("link") { IsText = true }, new("from") { IsText = true }, new("to") { IsText = true }, new("value")];
    }

    public void Add(TrialRecord trial, Table table)
    {
    }

    public void Finish(Table table)
    {
        foreach (var link in _links)
        {
            table.Add(link.Name, link.From, link.To, link.Values.GetValueOrDefault(Of, double.NaN));
        }
    }
}
