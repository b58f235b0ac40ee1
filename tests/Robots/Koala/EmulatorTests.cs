namespace PiHarness.Robots.Tests.Koala;

public sealed class EmulatorTests
{
    [Fact]
    public void It_counts_whole_pulses_at_the_speed_that_is_set()
    {
        var rig = new Rig("slip=0", "counterStart=7");

        Assert.Equal("g\r\nd\r\n", rig.Ask("G,0,0\nD,20,20\r\n"));
        Assert.Equal("h,2000,2000\r\ne,20,20\r\n", rig.Ask("H\nE\n", at: 1.0003));
        Assert.Equal(0.09 * 2, rig.Emulator.Observe(TimeSpan.FromSeconds(2)).Pose.X, 1e-12);
    }

    [Theory]
    [InlineData("D,1\n")]
    [InlineData("D,a,b\n")]
    [InlineData("h\n")]
    [InlineData("\n")]
    [InlineData("C,9000000,0\n")]
    public void It_refuses_what_is_no_request(string request) => Assert.StartsWith("z,", new Rig().Ask(request));

    [Fact]
    public void It_drives_to_a_position_and_stops_there()
    {
        var rig = new Rig();

        Assert.Equal("c\r\nk,0,0,0,0,0,0\r\n", rig.Ask("C,100,-300,\nK\n"));
        Assert.Equal("h,100,-300\r\nk,1,0,0,1,0,0\r\n", rig.Ask("H\nK\n", at: 5));
    }

    [Fact]
    public void Its_counters_wrap_at_32_bits()
    {
        var rig = new Rig("counterStart=2147483000");
        rig.Ask("D,10,-10\n");

        Assert.Equal("h,-2147483296,2147482000\r\n", rig.Ask("H\n", at: 1));
    }

    [Theory]
    [InlineData("D,-20,20\n", 363)]
    [InlineData("D,20,-20\n", -357)]
    public void A_full_turn_either_way_ends_three_degrees_anticlockwise(string request, double degrees)
    {
        var rig = new Rig("slip=0");
        rig.Ask(request);

        Assert.Equal(degrees, rig.Emulator.Observe(TimeSpan.FromSeconds(Math.PI * 0.3 / 0.09)).Pose.Heading / Maths.Degree, 1e-4);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(25)]
    public void Slip_has_its_stated_size_however_often_the_robot_is_looked_at(int looks)
    {
        var headings = Enumerable.Range(0, 400).Select(seed =>
        {
            var rig = new Rig("slip=0.003");
            rig.Emulator.Start(StreamKey.FromSeed(seed));
            rig.Ask("D,20,20\n");
            return Enumerable.Range(1, looks).Select(look => rig.Emulator.Observe(TimeSpan.FromSeconds(look / 0.09 / looks)))
                .ToList()[^1].Pose.Heading;
        });

        Assert.Equal(1, Math.Sqrt(headings.Average(heading => heading * heading)) / (Math.Sqrt(2) * 0.003 / 0.3), 0.1);
    }

    [Fact]
    public void Infra_red_sees_an_obstacle_on_the_right_side_at_the_right_range()
    {
        var rig = new Rig();
        rig.Emulator.Place(new(0.055, 0.14 + 0.25 + 0.05, 0.05));

        Assert.Equal(Enumerable.Range(0, 16).Select(sensor => sensor == 4 ? 51 : 0),
            rig.Driver().ReadProximity().Select(value => value / 10));
    }

    [Fact]
    public void An_obstacle_stops_it_while_its_wheels_spin_on()
    {
        var rig = new Rig("slip=0");
        rig.Emulator.Place(new(0.5, 0, 0.1));
        rig.Ask("D,20,20\n");

        Assert.False(rig.Emulator.Observe(TimeSpan.FromSeconds(2)).Collided);
        Assert.Equal("h,20000,20000\r\n", rig.Ask("H\n", at: 10));
        Assert.True(rig.Emulator.Observe(TimeSpan.FromSeconds(10)) is { Collided: true, Pose.X: > 0.2 and < 0.21 });
    }
}
