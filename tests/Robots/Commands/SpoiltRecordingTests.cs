namespace PiHarness.Robots.Tests.Commands;

public sealed class SpoiltRecordingTests : IDisposable
{
    private readonly UserFolder _user = new();

    public void Dispose() => _user.Dispose();

    [Theory]
    [InlineData("predict a.jsonl --robot koala --model sam")]
    [InlineData("trace calibrate a.jsonl --robot koala")]
    public void A_stuck_wheel_gives_no_route_and_no_profile(string command)
    {
        _user.Type("robot record a.jsonl --set emulator.fault=stuck-sensor").ExitsWith(0);

        _user.Type(command).IsRefused("stuck-sensor");
    }

    [FactIf(Available.Unix)]
    public async Task A_recorder_that_is_killed_leaves_what_it_has_recorded()
    {
        using var emulator = _user.Start(["robot", "emulate", "--seconds", "600"]);
        using var recorder =
            _user.Start(["robot", "record", "a.jsonl", "--port", await emulator.FirstLineOfOutput(), "--moves", "forward 30"]);
        await recorder.Until(() => new FileInfo(_user["a.jsonl"]) is { Exists: true, Length: > 8000 });

        await recorder.Kill();

        Assert.InRange(_user.Type("trace validate a.jsonl --robot koala").Rows.Single().Number("pathLength"), 0.01, 29);
    }

    [Fact]
    public void A_title_that_is_wrapped_over_two_lines_loses_no_column()
    {
        _user.Write("a.csv", "time,\"motor\ncurrent\",left,right\n0,1,0,0\n1,1,5,5\n");

        Assert.Contains("motor current", _user.Run("trace", "inspect", "a.csv").ExitsWith(0).Output);
    }

    /// <summary>The C library's sine differs from ours in the last bit of some angles.</summary>
    [Fact]
    public void Odometry_does_not_depend_on_the_C_library() => Assert.All(Enumerable.Range(1, 200), turn =>
    {
        var pose = new Pose(0, 0, 0, 0.1 * turn).Advance(new(0.3, 0, 0), IntegrationRule.Euler);

        Assert.Equal(0.3 * Maths.Sin(0.1 * turn), pose.Y);
    });

    [Fact]
    public void An_exact_model_brings_a_robot_home_whatever_its_step() => Assert.InRange(
        SharedHost.Run("""
            model: mittelstaedt
            body: robot
            trials: 2
            task: { use: robot-route, legLength: [2, 2.5] }
            analyses.trials: { use: trials, measures: error }
            metrics.centimetres: { table: trials, column: error }
            """).Metrics[0].Estimate.Value,
        0,
        10);
}
