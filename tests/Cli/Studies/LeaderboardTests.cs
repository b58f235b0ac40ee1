namespace PiHarness.Cli.Tests.Studies;

public sealed class LeaderboardTests : IDisposable
{
    private static readonly string[] Small = ["--set", "trials=2", "--set", "sweep.model=[mittelstaedt, sam]", "--json"];

    private readonly UserFolder user = new();

    [Fact]
    public void Every_built_in_model_is_named_so_that_the_golden_covers_it()
    {
        using var host = new Testing.TestHost();
        var scenario = host.Load("rivals/leaderboard");

        Assert.DoesNotContain(scenario.Variants, variant => variant.ExtraModel is not null);
        Assert.Empty(scenario.Omissions);
    }

    [Fact]
    public void A_strangers_model_joins_without_moving_the_golden_and_one_that_cannot_is_named()
    {
        user.Scenario("_models/mine", "extends: vickerstaff-2005/_sam\nneuron.alpha: infinity");
        user.Scenario("few", "extends: rivals/leaderboard\ntrials: 2\ndrop: [variants.length, variants.hold, figures]");
        using var empty = new UserFolder();
        empty.Scenario("few", user.Read("scenarios/few.yaml"));

        var joined = user.Run("run", "few", "--plugins", TestPlugins.Sample, "--json");
        var board = user.Run("leaderboard", "--set", "trials=2", "--json").ExitsWith(0).Json["models"]!.AsArray();

        Assert.Equal(empty.Run("run", "few", "--json").Column("digest"), joined.Column("digest"));
        Assert.Contains("The model 'unbuildable' is left out", joined.Errors);
        Assert.Equal(0, board.Single(row => row!.Text("model") == "mine")!["errors"]![0]!.Number("error"), 1e-9);
    }

    [Fact]
    public void A_users_routes_get_a_column_of_their_own()
    {
        user.Write("my ants.csv", "x,y\n100,0\n0,0\n");

        var board = user.Run(["leaderboard", "my ants.csv", "--reverse", .. Small]).ExitsWith(0).Json;
        var last = board["models"]![1]!["errors"]!.AsArray()[^1]!;

        Assert.Equal("my ants", last.Text("test"));
        Assert.Equal(1 - (18.38 * Math.Log(2 - Math.Exp(-100 / 18.38)) / 100), last.Number("error"), 1e-6);
    }

    [Fact]
    public void Files_of_one_name_keep_their_columns_apart()
    {
        user.Write("june/ants.csv", "x,y\n0,0\n1,0\n");
        user.Write("july/ants.csv", "x,y\n0,0\n2,0\n");

        var board = user.Run(["leaderboard", "june/ants.csv", "july/ants.csv", .. Small]).ExitsWith(0).Json;

        var headings = board["models"]![0]!["errors"]!.AsArray().TakeLast(2).Select(cell => cell!.Text("test"));
        Assert.Collection(headings, first => Assert.Contains("june", first), second => Assert.Contains("july", second));
    }

    [Theory]
    [InlineData("loop.csv", "ends at home")]
    [InlineData("--reverse", "Name a file")]
    public void Bad_input_is_named(string argument, string complaint)
    {
        user.Write("loop.csv", "x,y\n0,0\n10,0\n0,0\n");

        Assert.Contains(complaint, user.Run(["leaderboard", argument, .. Small]).ExitsWith(2).Errors);
    }

    [Fact]
    public void A_model_that_is_a_file_is_pointed_to() =>
        Assert.Contains("evolved-2b.yaml", user.Run("describe", "evolved-2b").ExitsWith(2).Errors);

    [FactIf(Available.SharedData)]
    public void Real_ants_routes_are_integrated_exactly_by_the_exact_model()
    {
        var routes = Checkout.Shared("data", "ants", "seville-routes.csv");

        var rows = user.Run("predict", routes, "--reverse", "--model", "mittelstaedt", "--json").ExitsWith(0).Rows;

        Assert.Equal(133, rows.Count);
        Assert.All(rows, row => Assert.Equal(7.546, row.Number("homingDistance"), 1e-3));
    }

    public void Dispose() => user.Dispose();
}
