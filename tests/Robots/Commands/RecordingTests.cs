namespace PiHarness.Robots.Tests.Commands;

public sealed class RecordingTests : IDisposable
{
    private const string File = "recording.jsonl";

    private readonly UserFolder _user = new();

    public void Dispose() => _user.Dispose();

    [Theory]
    [InlineData("none", "")]
    [InlineData("swapped-wheels", "swapped-wheels")]
    [InlineData("reversed-wheel", "reversed-wheel")]
    [InlineData("stuck-sensor", "stuck-sensor")]
    [InlineData("counter-reset", "impossible-reading")]
    public void A_fault_of_the_emulator_is_named_from_its_recording(string fault, string kinds)
    {
        var time = fault is "stuck-sensor" or "counter-reset" ? 3 : 0;
        _user.Run("robot", "record", "--set", $"emulator.fault={fault}", "--set", $"emulator.faultTime={time}").ExitsWith(0);
        var result = new Validation(_user[File], LoadProfile("koala"), new()).Result();

        Assert.Equal(
            kinds,
            string.Join(' ', result.Findings.Where(finding => finding.Question != Question.Driver)
                .Select(finding => finding.Kind.Word()).Distinct()));
        Assert.True(result.IsSimulated);
    }

    [Fact]
    public void A_recording_of_a_bad_line_replays_and_a_less_patient_driver_fails_it()
    {
        _user.Run("robot", "record", "--set", "emulator.split=0.5", "--set", "emulator.late=0.05", "--set",
            "emulator.missing=0.05").ExitsWith(0);

        _user.Run("robot", "replay", File).ExitsWith(0);
        _user.Run("robot", "replay", File, "--set", "driver.patience=0.01").ExitsWith(1);
    }

    [Fact]
    public void A_driver_that_keeps_the_low_byte_fails_at_the_second_sample()
    {
        var reads = new[] { 250, 260, 270 }.Select((count, second) => $$"""
            {"time":{{second}},"call":"read-counts"}
            {"time":{{second}},"sent":"H\n"}
            {"time":{{second}},"received":"h,{{count}},{{count}}\r\n"}
            {"time":{{second}},"counts":[{{count}},{{count}}]}

            """);
        _user.Write(File, """
            {"format":"piharness-robot","formatVersion":1,"driver":"my-koala","port":"COM3","simulated":false,"settings":{}}
            {"time":0,"call":"open"}

            """ + string.Concat(reads));
        var failed = Replay("low-byte").ExitsWith(1).Json;

        Replay("my-koala").ExitsWith(0);
        Assert.Equal((2, 10), (failed.Number("samples"), failed["difference"]!.Number("line")));
        Assert.Contains("reads [4, 4], where the recorded one read [260, 260]", failed["difference"]!.Text("message"));
    }

    [Fact]
    public void A_driver_that_sends_something_else_fails_there()
    {
        _user.Run("robot", "record").ExitsWith(0);

        Replay("my-koala").ExitsWith(0);
        Assert.Contains(
            """sends "D,40,40\n", where the recorded one sent "D,20,20\n""",
            Replay("hasty").ExitsWith(1).Json["difference"]!.Text("message"));
    }

    [Fact]
    public void A_drivers_own_track_is_held_against_the_recorded_poses_and_the_profile()
    {
        _user.Run("robot", "record").ExitsWith(0);
        var finding = _user.Type($"trace validate {File} --robot koala --driver wide", TestPlugins.Drivers)
            .ExitsWith(1).Rows[0]["findings"]![0]!;

        Assert.Contains("the driver gives the pose", Replay("wide").ExitsWith(1).Json["difference"]!.Text("message"));
        Assert.Contains("DTR raised", Replay("ready").ExitsWith(1).Json["difference"]!.Text("message"));
        Assert.Equal(("track-width", "driver"), (finding.Text("kind"), finding.Text("question")));
    }

    [Theory]
    [InlineData("crossed", "swapped-wheels")]
    [InlineData("wide", "track-width")]
    public void A_driver_that_agrees_with_its_own_wrong_recording_still_fails_its_replay(string driver, string kind)
    {
        _user.Run("robot", "record", "--driver", driver, "--plugins", TestPlugins.Drivers).ExitsWith(0);
        var replay = Replay(driver).ExitsWith(1).Json;

        Assert.Equal((null, kind), (replay["difference"], replay["findings"]!.AsArray().Single()!.Text("kind")));
    }

    [Fact]
    public void A_lost_link_is_exit_code_3_and_what_was_recorded_is_kept_and_never_overwritten()
    {
        _user.Run("robot", "record", "--set", "emulator.fault=lost-link", "--set", "emulator.faultTime=2").ExitsWith(3);
        var kept = _user.Read(File);

        Assert.InRange(Replay("koala").ExitsWith(0).Json.Number("samples"), 19, 22);
        _user.Run("robot", "record").ExitsWith(2);
        Assert.Equal(kept, _user.Read(File));
    }

    [Fact]
    public void A_recording_of_the_first_format_still_opens()
    {
        var path = Checkout.PathTo("tests", "Robots", "Formats", "recording-1.jsonl");
        _user.Write(File, System.IO.File.ReadAllText(path).Replace("\"formatVersion\":1", "\"formatVersion\":2"));

        _user.Run("robot", "replay", path).ExitsWith(0);
        Assert.Equal(0.05, new Validation(path, LoadProfile("koala"), new()).Result().PathLength, 1e-3);
        Assert.Contains("Update PiHarness", Replay("koala").ExitsWith(2).Errors);
    }

    private Outcome Replay(string driver) =>
        _user.Run("robot", "replay", File, "--driver", driver, "--plugins", TestPlugins.Drivers, "--json");
}
