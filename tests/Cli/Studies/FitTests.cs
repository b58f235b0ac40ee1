using System.Numerics;
using System.Text.Json.Nodes;
using static System.FormattableString;

namespace PiHarness.Cli.Tests.Studies;

public sealed class FitTests : IDisposable
{
    private const string SevenLegs = """
        leg1,turn1,leg2,turn2,leg3,turn3,leg4,turn4,leg5,turn5,leg6,turn6,leg7,error
        1,5,1,5,1,5,1,5,1,5,1,90,9,3
        """;

    private static readonly string Ls = Checkout.Shared("data", "ants", "muller-wehner-1988.csv");

    private readonly UserFolder user = new();

    [FactIf(Available.SharedData)]
    public void The_ants_give_the_sheets_values_and_cannot_tell_three_models_apart()
    {
        var document = Fit(Ls, "--model", "sam,wittmann-schwegler,muller-wehner,mittelstaedt").ExitsWith(0).Json;

        Assert.Equal(18.75, Parameter(document, "sam").Number("value"), 0.05);
        Assert.Equal(3.22, Parameter(document, "wittmann-schwegler").Number("value"), 0.03);
        Assert.Equal(["mittelstaedt"], RuledOut(document));

        // The route that it proposes parts them by far more than the 1.7° to which they fit.
        var proposed = document["nextRoute"]!.AsArray().Select(row => row!.Number("headingErrorDeg")).Order().ToList();
        Assert.Equal(3, proposed.Count);
        Assert.All(proposed.Zip(proposed.Skip(1)), pair => Assert.True(pair.Second - pair.First > 10));
    }

    [Theory]
    [InlineData(4)]
    [InlineData(60)]
    public void A_known_leak_is_recovered_and_the_wrong_model_is_ruled_out(double alpha)
    {
        var document = Fit(Simulated(alpha, noise: 1), "--model", "sam,wittmann-schwegler").ExitsWith(0).Json;

        var interval = Parameter(document, "sam")["interval"]!.AsArray().Select(end => (double)end!).ToList();
        Assert.InRange(alpha, interval[0], interval[1]);
        Assert.InRange(interval[1] - interval[0], 0, 0.15 * alpha);
        Assert.Equal(["wittmann-schwegler"], RuledOut(document));
    }

    [Fact]
    public void One_gross_miss_rules_a_model_out()
    {
        // The approximation is nearly exact on slight turns, and far off where the route doubles back.
        var file = user.Write(
            "exact.csv", "leg1,turn,leg2,error\n10,0,5,0.3\n10,5,5,-0.4\n10,-5,5,0.2\n10,10,5,-0.3\n10,-10,5,0.4\n10,150,5,0.1");

        var document = Fit(file, "--model", "homing-equation,hartmann-wehner").ExitsWith(0).Json;

        Assert.Equal(["hartmann-wehner"], RuledOut(document));
    }

    [Fact]
    public void Ways_home_alone_are_refused_though_a_search_looks_like_a_trip()
    {
        var file = user.Write("home.csv", "animal,x,y\na,0,0\na,5,0\nb,0,0\nb,0,5\nc,0,0\nc,5,5\nc,3,2");

        Fit(file).IsRefused("most tracks", "--routes");
    }

    [Fact]
    public void A_whole_turn_added_to_an_error_changes_nothing() => Assert.Equal(
        12, Parameter(Fit(Simulated(12, noise: 0, offset: 360)).Json, "sam").Number("value"), 1e-3);

    [Fact]
    public void A_parameter_that_the_routes_do_not_feel_is_said_to_be_open()
    {
        var model = Models(Fit(Simulated(12, noise: 0), "--model", "mittelstaedt", "--free", "tau,gain").ExitsWith(0).Json)[0];

        Assert.Equal(12, model["parameters"]![0]!.Number("value"), 1e-2);
        Assert.Contains("do not depend on 'gain'", (string)model["warnings"]![0]!);
    }

    [Fact]
    public void Two_parameters_that_act_as_one_are_named()
    {
        user.Write("one.csv", "leg1,turn,leg2,error\n10,90,5,9\n10,90,5,10\n10,90,5,12\n");

        var document = Fit("one.csv", "--model", "goldschmidt-2017", "--free", "leak,sensoryNoise").ExitsWith(0).Json;

        var warnings = Models(document)[0]["warnings"]!.AsArray().Select(warning => (string)warning!);
        Assert.Contains(warnings, warning => warning.Contains("cannot tell 'leak' and 'sensoryNoise' apart"));
    }

    [Fact]
    public void Many_animals_on_one_route_rule_out_a_model_that_misses_them_all()
    {
        user.Write("one.csv", "leg1,turn,leg2,error\n10,90,5,9\n10,90,5,10\n10,90,5,12\n10,90,5,9\n10,90,5,11\n");

        var document = Fit("one.csv", "--model", "sam,wittmann-schwegler,mittelstaedt").ExitsWith(0).Json;

        Assert.Equal(["mittelstaedt"], RuledOut(document));
    }

    [Fact]
    public void Errors_may_name_the_routes_of_another_file()
    {
        user.Write("routes.csv", "route,x,y\nleft,0,0\nleft,10,0\nleft,10,5\nright,0,0\nright,0,10\nright,5,10\n");
        user.Write("errors.csv", "Route;Error (deg)\nleft;10,1225\nright;-10,1225\n");

        var document = Fit("errors.csv", "--routes", "routes.csv").ExitsWith(0).Json;

        Assert.Equal(18.38, Parameter(document, "sam").Number("value"), 1e-2);
    }

    [Theory]
    [InlineData("leg1,turn,leg2\n10,90,5\n", "", "error")]
    [InlineData("leg1,turn,leg2,error\n10,90,5,3\n10,180,10,4\n", "", "data.csv:3: this route ends at home")]
    [InlineData("leg1,turn,leg2,error\n10,90,-5,3\n", "", "data.csv:2: a leg is negative")]
    [InlineData("leg1,turn1,leg2,turn2,leg3,error\n10,90,5,90,,3\n10,90,5,90,5,3\n", "", "data.csv:2: 'leg3' has no value")]
    [InlineData("leg1,turn,leg2,error\n10,90,5,3\n", "--free alpah", "Did you mean 'alpha'?")]
    [InlineData("leg1,turn,leg2,error\n10,90,5,3\n", "--free integration", "only a real number")]
    [InlineData("leg1,turn,leg2,error\n10,90,5,3\n", "--free alpha --set model.alpha=5", "not both")]
    [InlineData(SevenLegs, "", "6 legs at most")]
    public void Bad_input_is_named(string data, string options, string complaint)
    {
        user.Write("data.csv", data);

        var outcome = Fit(["data.csv", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

        Assert.Contains(complaint, outcome.ExitsWith(2).Errors);
    }

    public void Dispose() => user.Dispose();

    private static List<JsonNode> Models(JsonNode document) => [.. document["models"]!.AsArray().Select(model => model!)];

    private static IEnumerable<string?> RuledOut(JsonNode document) =>
        Models(document).Where(model => (bool)model["ruledOut"]!).Select(model => model.Text("model"));

    private static JsonNode Parameter(JsonNode document, string model) =>
        Models(document).Single(each => each.Text("model") == model)["parameters"]![0]!;

    /// <summary>By the closed form: a leak shrinks the first leg against the second.</summary>
    private string Simulated(double alpha, double noise, double offset = 0)
    {
        var random = new Random(7);
        var rows = from first in new[] { 4.0, 9, 16 }
                   from turn in new[] { -120.0, 50, 100 }
                   from second in new[] { 3.0, 8 }
                   let angle = double.DegreesToRadians(turn)
                   let truth = first + Complex.FromPolarCoordinates(second, angle)
                   let believed = ((1 - Math.Exp(-first / alpha)) * Math.Exp(-second / alpha))
                       + Complex.FromPolarCoordinates(1 - Math.Exp(-second / alpha), angle)
                   let error = double.RadiansToDegrees((believed / truth).Phase) + offset + (noise * (random.NextDouble() - 0.5))
                   select Invariant($"{first},{turn},{second},{error}");
        return user.Write("simulated.csv", string.Join('\n', rows.Prepend("leg1,turn,leg2,error")));
    }

    private Outcome Fit(params string[] arguments) => user.Run(["fit", .. arguments, "--json"]);
}
