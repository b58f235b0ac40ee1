using System.Globalization;
using System.Text;

namespace PiHarness.Input.Tests;

public sealed class RouteFileTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Without_names_or_times_there_is_one_route_named_1()
    {
        var route = Assert.Single(Read("x,y\n0,0\n10,0\n10,5"));

        Assert.Equal("1", route.Name);
        Assert.Equal([0, 10, 10], route.X);
        Assert.Equal([0, 0, 5], route.Y);
        Assert.Null(route.T);
    }

    [Fact]
    public void A_german_spreadsheet_in_utf_16_gives_the_clean_result()
    {
        const string Saved = "Läufe\r\nRoute;Time (ms);Y (cm);X (cm)\r\nSüd;0;0;0\r\nSüd;500;12,5;7\r\n";
        File.WriteAllText(folder["de.csv"], Saved, Encoding.Unicode);

        Assert.Equivalent(Read("x,y,t,route\n0,0,0,Süd\n0.07,0.125,0.5,Süd"), RouteFile.Read(folder["de.csv"]), strict: true);
    }

    [Theory]
    [InlineData("x,y\n0,0\n0,0\n1,0\n1,0\n0,0", "1: 0 1 0")]
    [InlineData("x,y,t\n0,0,0\n0,0,0\n0,0,1\n1,0,2", "1: 0 0 1")]
    public void Repeated_points_are_dropped_but_pauses_stay(string text, string expected) =>
        Assert.Equal(expected, Outline(text));

    [Theory]
    [InlineData("route,x,y\nb,1,0\nb,2,0\na,3,0\na,4,0", "b: 1 2; a: 3 4")]
    [InlineData("route,x,y\nb,1,0\n,2,0\na,3,0\n,4,0", "b: 1 2; a: 3 4")]
    [InlineData("route,x,y,t\n,1,0,\n,2,0,", "1: 1 2")]
    [InlineData("route_id,x,y,time\na,1,0,12:30\nb,2,0,12:29", "a: 1; b: 2")]
    public void Routes_come_in_order_of_first_appearance(string text, string expected) => Assert.Equal(expected, Outline(text));

    [Theory]
    [InlineData("ant\u00A0one", "ant one")]
    [InlineData("ant one", "ant  one")]
    [InlineData("b\u00E9e", "be\u0301e")]
    public void Names_that_look_alike_are_one_route(string first, string second) =>
        Assert.Equal($"{first}: 1 2", Outline($"route,x,y\n{first},1,0\n{second},2,0"));

    [Theory]
    [InlineData("route,x,y\n1,1,0\n1,2,0\n2,3,0\n1,4,0\n1,5,0", "1: 1 2; 2: 3; 1 (2): 4 5")]
    [InlineData("route,x,y\n1,1,0\n1,2,0\n1 (2),3,0\n1,4,0\n1,5,0", "1: 1 2; 1 (2): 3; 1 (3): 4 5")]
    [InlineData("route,x,y,t\n1,1,0,0\n1,2,0,1\n2,3,0,0\n1,4,0,0\n1,5,0,1", "1: 1 2; 2: 3; 1 (2): 4 5")]
    [InlineData("route,x,y,t\n1,1,0,0\n1,2,0,1\n2,3,0,60\n1,4,0,120\n1,5,0,121", "1: 1 2; 2: 3; 1 (2): 4 5")]
    public void A_name_that_comes_back_is_another_route(string text, string expected) => Assert.Equal(expected, Outline(text));

    [Theory]
    [InlineData("route,x,y,t\na,1,0,0\nb,2,0,0\na,3,0,1\nb,4,0,1", "a: 1 3; b: 2 4")]
    [InlineData("route,x,y,t\na,1,0,0\na,2,0,1\nb,3,0,0\nb,4,0,1\na,5,0,2\na,6,0,3", "a: 1 2 5 6; b: 3 4")]
    public void Times_can_show_that_routes_are_interleaved(string text, string expected) => Assert.Equal(expected, Outline(text));

    [Theory]
    [InlineData("x,y,t\n0,0,0\n1,0,2\n2,0,1.5", 4, "from 2 s on line 3 to 1.5 s")]
    [InlineData("route,x,y\na,1,0\nb,2,0\na,3,0\nb,4,0", 4, "Sort the rows by route")]
    [InlineData("route,x,y\na,1,0\na,2,0\n,3,0", 4, "no route name")]
    public void Rows_that_make_no_clear_path_are_refused(string text, int line, string words) =>
        Refusal.Says(line, words, () => Read(text));

    [FactIf(Available.SharedData)]
    public void The_seville_routes_of_different_ants_stay_apart()
    {
        var routes = RouteFile.Read(Checkout.Shared("data", "ants", "seville-routes.csv"));

        Assert.Equal(133, routes.DistinctBy(route => route.Name).Count());
        Assert.Equal(111_375, routes.Sum(route => route.X.Length));
    }

    private IReadOnlyList<Route> Read(string text) => RouteFile.Read(folder.Write("route.csv", text));

    private string Outline(string text) => string.Join("; ", Read(text).Select(route =>
        $"{route.Name}: {string.Join(' ', route.X.Select(x => x.ToString(CultureInfo.InvariantCulture)))}"));
}
