namespace PiHarness.Cli.Tests.Studies;

/// <summary>Files of routes and of homing errors that could be misread.</summary>
public sealed class AmbiguousFileTests : IDisposable
{
    private const string Degrees = "10,60,5,7\n10,90,5,11\n10,120,5,16\n10,150,5,22\n";

    private readonly UserFolder user = new();

    public void Dispose() => user.Dispose();

    [Theory]
    [InlineData("fit", "leg1,turn1,leg2,error\n10,1.0472,5,0.13\n10,1.5708,5,0.18\n10,2.0944,5,0.26\n10,2.618,5,0.39\n", "(rad)")]
    [InlineData("fit", "leg1,turn1,leg2,angle2,length3,error\n10,60,5,30,2,7\n10,90,5,30,2,11\n", "angle2")]
    [InlineData("predict", "x (cm),y\n0,0\n100,0\n100,50\n", "'y (cm)'")]
    public void What_is_ambiguous_is_refused_with_its_mend(string command, string text, string mend)
    {
        user.Write("a.csv", text);

        user.Type($"{command} a.csv --model sam").IsRefused("a.csv", mend);
    }

    [Fact]
    public void Spacing_in_a_title_does_not_matter()
    {
        user.Write("a.csv", "leg1,turn1,leg2,error\n" + Degrees);
        var plain = user.Type("fit a.csv --model sam").ExitsWith(0).Output;

        user.Write("a.csv", "Leg 1,Turn 1,Leg 2,Error\n" + Degrees);

        Assert.Equal(plain, user.Type("fit a.csv --model sam").Output);
    }

    [Fact]
    public void A_column_that_is_not_used_is_named()
    {
        user.Write("a.csv", "leg1,turn1,leg2,error,wind\n" + Degrees.Replace("\n", ",3\n"));

        Assert.Contains("not used: wind", user.Run("fit", "a.csv", "--model", "sam").ExitsWith(0).Output);
    }

    [Fact]
    public void Data_that_barely_shows_a_leak_gives_it_no_upper_end()
    {
        user.Write("a.csv", "leg1,turn1,leg2,error\n10,60,5,2\n10,90,5,9\n10,120,5,-7\n10,150,5,8\n10,60,5,-2\n10,120,5,12\n");

        Assert.Contains("no upper limit on 'alpha'", user.Type("fit a.csv --model sam").ExitsWith(0).Output);
    }

    [Theory]
    [InlineData("animal")]
    [InlineData("Ant ID")]
    public void Each_animal_has_its_own_route(string title)
    {
        user.Write("a.csv", $"{title},x,y\nA,0,0\nA,8,0\nB,0,0\nB,0,3\n");

        Assert.Equal(
            [8, 3],
            user.Type("predict a.csv --model mittelstaedt").Rows.Select(row => Math.Round(row.Number("homingDistance"), 3)));
    }

    [Fact]
    public void Too_many_rows_of_titles_name_the_limit()
    {
        user.Write("a.csv", string.Concat(Enumerable.Repeat("A title\n", 101)) + "x,y\n0,0\n1,1\n");

        user.Type("predict a.csv").IsRefused("100 rows");
    }
}
