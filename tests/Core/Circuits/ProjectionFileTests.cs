using PiHarness.Core.Tests.Engine;
using PiHarness.Engine.Populations;

namespace PiHarness.Core.Tests.Circuits;

public sealed class ProjectionFileTests : IDisposable
{
    private const string Two = Turntable + "neuron: sum\npopulations: { a: { cells: [P, Q] }, b: { cells: 3 } }\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    /// <summary>Each link of a circuit, by the names of its two cells, with its gain.</summary>
    internal static Dictionary<string, double> LinksOf(Circuit circuit) => (
        from projection in circuit.Projections
        from pathway in projection.Pathways
        where pathway.From != Circuit.Outside && pathway.To != Circuit.Outside
        from to in circuit.Populations[pathway.To].Cells.Index()
        from link in pathway.Weights.Onto(to.Index)
        let sender = circuit.Populations[pathway.From].Cells[link.From]
        select ($"{sender.Name}>{to.Item.Name}", projection.Gain.Default * link.Weight)).ToDictionary();

    [Theory]
    [InlineData("matrix: F, rows: send", "1,0,2\n0,3,0")]
    [InlineData("matrix: F, rows: receive", "1,0\n0,3\n2,0")]
    [InlineData("matrix: F, rows: send", ",b.3,b_2,b.1\nQ,0,3,0\nP,2,0,1")]
    [InlineData("matrix: F, rows: send", ",u,v,w\nP,1,0,2\nQ,0,3,0")]
    [InlineData("matrix: F, rows: send", ",P,Q,b_1,b_2,b_3\nP,9,9,1,0,2\nQ,9,9,0,3,0\nb_1,9,9,9,9,9")]
    [InlineData("edges: F", "weight,post,pre\n1,1,P\n3,2,a.Q\n0.5,3,P\n1.5,3,P")]
    [InlineData("edges: F, fromColumn: x, toColumn: y, weightColumn: n", "x;y;n;roi\nP;1;1;EB\nQ;2;3;PB\nP;3;2,0;EB\nQ;P;9;EB")]
    public void Every_kind_of_file_gives_the_same_links(string keys, string text) => Assert.Equal(
        new Dictionary<string, double> { ["a.P>b.1"] = 1, ["a.Q>b.2"] = 3, ["a.P>b.3"] = 2 },
        LinksOf(ExperimentOf(With(keys, text)).Circuit!));

    [Theory]
    [InlineData("matrix: F", "1,0,2\n0,3,0", "say which side sends")]
    [InlineData("matrix: F, rows: receive", "1,0,2\n0,3,0",
        "has 2 rows and 3 columns. 'p' leads from 2 cells to 3, which with 'rows: receive' takes 3 rows and 2 columns")]
    [InlineData("matrix: F, rows: send", ",1,2,3\nP,1,0,2\nR,0,3,0", "Its 'R' is no cell")]
    [InlineData("matrix: F, rows: send", ",1,2,3\nP,1,0,2\nP,0,3,0", "several labels for 'a.P'")]
    [InlineData("matrix: F, rows: send", ",b.1,b.2\nP,1,0\nQ,0,3", "no label for 'b.3'")]
    [InlineData("edges: F", "from,to,weight\nP,0,1", "Its '0' is no cell")]
    [InlineData("edges: F", "a,b,weight\nP,1,1", "no column 'from' or 'to'")]
    [InlineData("matrix: gone.csv, rows: send", "", "there is no file")]
    public void A_file_that_does_not_fit_is_refused(string keys, string text, string words) =>
        Assert.Contains(words, Refusal(With(keys, text)).Message);

    [Fact]
    public void Counted_cells_are_not_taken_for_rows_and_columns_that_differ_in_their_order() => Assert.Contains(
        "different orders",
        Refusal(With("matrix: F, rows: send", ",u,v,w\nv,1,0,2\nu,0,3,0\nw,1,1,1"), "projections.p.from=b").Message);

    [FactIf(Available.SharedData)]
    public void The_hemibrain_loads_as_it_is_from_either_file_and_runs()
    {
        string Shared(string name) => Checkout.Shared("data", "circuits", "aceituno-2024", name);
        var table = Shared("fly-hemibrain-152.csv");
        string Scenario(string cells, string matrix) => $$"""
            step: 0.01
            body: ideal
            task: { use: tethered, duration: 20 }
            neuron: threshold-linear
            populations.cx: { cells: {{cells}}, tau: 0.1, bias: { EPG_L4*: 1 } }
            projections:
              exciting: { from: [cx.PEN*, cx.PEG*, cx.EPG*], to: cx, matrix: '{{matrix}}', rows: send, gain: 0.001 }
              inhibiting: { from: cx.D7*, to: cx, matrix: '{{matrix}}', rows: send, gain: -0.001 }
            """;
        var labelled = ExperimentOf(Scenario($"{{ file: '{table}' }}", table));
        var bare = ExperimentOf(Turntable + $$"""
            populations.cx: { rule: sum, cells: { file: '{{Shared("fly-hemibrain-152-cells.csv")}}', column: label } }
            projections.all: { from: cx, to: cx, matrix: '{{Shared("connectivity_matrix_drosophila_janelia.npy")}}', rows: send }
            """);
        var (signed, counts) = (LinksOf(labelled.Circuit!), LinksOf(bare.Circuit!));
        double Synapses(string from, string to) =>
            counts.Where(link => link.Key.StartsWith($"cx.{from}", StringComparison.Ordinal) && link.Key.Contains($">cx.{to}"))
                .Sum(link => link.Value);

        // The counts are those of the data's own notes.
        Assert.Equal(
            (9722, 129_473, 22_076, 10_659), (counts.Count, Synapses("", ""), Synapses("PEN", "EPG"), Synapses("EPG", "PEN")));
        Assert.All(counts, link => Assert.Equal(link.Value, 1000 * Math.Abs(signed[link.Key]), 1e-9));

        // At rest each cell's rate is what its inputs give, which holds only if every weight is where it belongs.
        string[] cells = [.. labelled.Circuit!.Populations[0].Cells.Select(cell => cell.Name)];
        var last = labelled.Traces(1, cells)[0].ToDictionary(cell => cell.Key, cell => cell.Value[^1]);
        Assert.InRange(last.Values.Count(rate => rate > 0.01), 10, 140);
        Assert.All(cells, to => Assert.Equal(
            Math.Max(0, Input(to) + (to.Contains("EPG_L4") ? 1 : 0)), last[to], 1e-6));

        double Input(string to) => cells.Sum(from => signed.GetValueOrDefault($"{from}>{to}") * last[from]);
    }

    private string With(string keys, string text) =>
        Two + $"projections.p: {{ from: a, to: b, {keys.Replace(": F", $": '{folder.Write("w.csv", text)}'")} }}";
}
