using System.Text.RegularExpressions;

namespace PiHarness.Plugins.Analyses;

/// <summary>
/// It reads the genome as Fig 2 describes it, by other means than the encoding does, so that the two can disagree.
/// </summary>
[Plugin(
    "marker-spans",
    "One row: how many spans from a start marker to an end marker a genome has, and how many cells its network has")]
public sealed partial class MarkerSpans : NetworkAnalysis
{
    [Parameter("k: a remainder of 1 starts a span, and one of 2 ends it", Min = 3, Max = 100)]
    public int Modulus { get; init; } = 10;

    [Parameter("A span shorter than this, markers included, cannot hold a cell", Min = 2)]
    public int Shortest { get; init; } = 10;

    protected override (Column Column, double Value)[] Describe(Network network, IExperiment experiment)
    {
        if (experiment.Genome?.Genes is not [{ Kind: "integers" } gene])
        {
            throw new RefusalException("it needs a genome of the marker encoding.");
        }

        var remainders = gene.Values.Select(integer => integer - Modulus * Math.Floor(integer / Modulus));
        var markers = string.Concat(remainders.Select(remainder => remainder switch { 1 => '(', 2 => ')', _ => '.' }));
        return
        [
            (new("spans"), Span().Matches(markers).Count(span => span.Length >= Shortest)),
            (new("cells"), network.Cells.Count - network.Motors.Count),
        ];
    }

    [GeneratedRegex(@"\([^)]*\)")]
    private static partial Regex Span();
}
