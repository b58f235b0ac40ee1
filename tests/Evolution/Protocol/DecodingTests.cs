namespace PiHarness.Evolution.Tests.Protocol;

public sealed class DecodingTests : IDisposable
{
    private const string Linked = "encoding: { use: bilateral-links, fullyLinked: speed, minCells: 1, newWeight: 1 }";

    private readonly UserFolder _user = TrackFolder.New();

    public void Dispose() => _user.Dispose();

    [Fact]
    public void A_stage_that_would_decode_the_same_genes_otherwise_is_refused() => _user
        .With("a", Linked, "evolution.stages: { one: { generations: 1 }, two: { set: { encoding.centreCells: true } } }")
        .Type("run a").IsRefused("a.yaml:4: ", "into another network");

    [Fact]
    public void So_is_an_ancestor_that_would_be_decoded_otherwise()
    {
        _user.With("a", Linked).Type("run a --tier full --out out");
        _user.Type("champions accept out");

        _user.With("b", Linked, "encoding.centreCells: true", "evolution.from.of: a")
            .Type("run b").IsRefused("b.yaml:5: ", "other values here");
    }
}
