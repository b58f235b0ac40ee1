using System.Text.RegularExpressions;

namespace PiHarness.Plugins.Analyses;

/// <summary>It reads the genome as Fig 2 describes it, by other means than the encoding does, so that the two can disagree.</summary>
[Plugin("marker-spans", "One row: how many spans from a start marker to an end marker a genome has, and how many cells its network has")]
public sealed partial class MarkerSpans : ITrialAnalysis
{
    private Entry[] _row = [];

    [Parameter("k: a remainder of 1 starts a span, and one of 2 ends it", Min = 3, Max = 100)]
    public int Modulus { get; init; } = 10;

    [Parameter("A span shorter than this, markers included, cannot hold a cell", Min = 2)]
    public int Shortest { get; init; } = 10;

    public IReadOnlyList<Column> Begin(IExperiment experiment)
    {
        if (experiment is not { Genome.Genes: [{ Kind: "integers" } gene], Network: { } network })
        {
            throw new RefusalException("it needs a genome of the marker encoding.");
        }

        var markers = string.Concat(gene.Values.Select(integer => (integer - Modulus * Math.Floor(integer / Modulus)) switch { 1 => '(', 2 => ')', _ => '.' }));
        _row = [Span().Matches(markers).Count(span => span.Length >= Shortest), network.Cells.Count - network.Motors.Count];
        return [new("spans"), new("cells")];
    }

    public void Add(TrialRecord trial, Table table)
    {
    }

    public void Finish(Table table) => table.Add(_row);

    [GeneratedRegex(@"\([^)]*\)")]
    private static partial Regex Span();
}
