using System.Text;
using PiHarness.Robots.Driving;

namespace PiHarness.Robots.Tests.Koala;

/// <summary>The real driver on System.IO.Ports, with the emulator at the far end of a pseudo-terminal.</summary>
public sealed class SerialTests : IDisposable
{
    private const string Terminals = "a pseudo-terminal";
    private const string ShortRoute = "haferlach-2007/robot-two-beacons --set task.legLength=0.06 --set body.wheelSpeed=0.5";

    private static readonly TimeSpan Hung = TimeSpan.FromMinutes(2);

    private readonly UserFolder _user = new();

    public void Dispose() => _user.Dispose();

    [FactIf(Available.Unix, Terminals)]
    public async Task What_is_recorded_from_robot_emulate_replays_and_validates()
    {
        using var emulator = _user.Start(["robot", "emulate", "--set", "emulator.garbled=0.1", "--seconds", "120"]);
        var port = await emulator.FirstLineOfOutput();
        _user.Run("robot", "record", "--port", port, "--moves", "forward 0.1", "--speed", "0.2", "--rate", "20", "--set",
            "driver.attempts=20").ExitsWith(0);
        await emulator.Kill();

        _user.Run("robot", "replay", "recording.jsonl").ExitsWith(0);
        var result =
            new Validation(_user["recording.jsonl"], LoadProfile("koala"), new() { SoundnessOnly = true }).Result();
        Assert.InRange(result.PathLength, 0.02, 10);
        Assert.False(result.IsSimulated);
    }

    [FactIf(Available.Unix, Terminals)]
    public async Task A_signal_stops_the_motors_and_keeps_the_recording()
    {
        using var robot = new ServedRobot();
        using var recorder = _user.Start(["robot", "record", "--port", robot.Port, "--moves", "forward 5"]);
        await robot.Moving.Task.WaitAsync(Hung);
        var stopped = await recorder.Signal("TERM");

        Assert.Equal((130, "D,0,0"), (stopped.Code, robot.LastOrder));
        _user.Run("robot", "replay", "recording.jsonl").ExitsWith(0);
    }

    /// <summary>
    /// A terminal that is closed hangs up twice. The robot's answer is held back, so that all the signals come first.
    /// </summary>
    [FactIf(Available.Unix, Terminals)]
    public async Task Several_signals_at_once_or_Ctrl_Z_stop_the_motors_too()
    {
        foreach (var signals in (string[])["HUP HUP HUP", "INT INT", "TSTP"])
        {
            using var robot = new ServedRobot();
            using var recorder = _user.Start(["robot", "record", $"{signals}.jsonl", "--port", robot.Port, "--moves", "forward 5",
                "--set", "driver.patience=3"]);
            robot.OnMove = () => System.Diagnostics.Process.Start(
                "sh", ["-c", $"for name in {signals}; do kill -$name {recorder.Id}; sleep 0.1; done"]).WaitForExit();
            await recorder.End();

            Assert.Equal((signals, "D,0,0"), (signals, robot.LastOrder));
        }
    }

    [FactIf(Available.Unix, Terminals)]
    public void A_driver_that_raises_DTR_and_RTS_also_works_on_a_port_that_lacks_them()
    {
        using var robot = new ServedRobot();
        _user.Run("robot", "record", "--port", robot.Port, "--driver", "ready", "--moves", "wait 0.1", "--plugins",
            TestPlugins.Drivers).ExitsWith(0);

        Assert.Contains("\"dtr\":true,\"rts\":true", _user.Read("recording.jsonl"));
    }

    [FactIf(Available.Unix, Terminals)]
    public void Ctrl_C_in_a_scenario_stops_the_motors()
    {
        using var robot = new ServedRobot();
        using var interrupted = new CancellationTokenSource();
        robot.OnMove = interrupted.Cancel;

        _user.Run(["run", .. ShortRoute.Split(' '), "--set", $"body.port={robot.Port}"], onTerminal: false, interrupted.Token)
            .ExitsWith(130);
        Assert.Equal("D,0,0", robot.LastOrder);
    }

    [FactIf(Available.Unix, Terminals)]
    public void An_exception_stops_the_motors()
    {
        using var robot = new ServedRobot();
        var outcome =
            _user.Run("robot", "record", "--port", robot.Port, "--driver", "crashing", "--plugins", TestPlugins.Drivers)
                .ExitsWith(3);

        Assert.Contains("the plugin 'crashing' failed", outcome.Errors);
        Assert.Equal((true, "D,0,0"), (robot.Moving.Task.IsCompleted, robot.LastOrder));
    }

    [FactIf(Available.Unix, Terminals)]
    public async Task A_port_that_goes_away_or_is_not_there_is_exit_code_3()
    {
        var robot = new ServedRobot();
        var recording = Task.Run(
            () => _user.Run("robot", "record", "--port", robot.Port, "--moves", "forward 5", "--set", "driver.attempts=2"));
        await robot.Moving.Task.WaitAsync(Hung);
        robot.Dispose();

        Assert.Contains("may still be moving", (await recording.WaitAsync(Hung)).ExitsWith(3).Errors);
        Assert.Contains(
            "no such device", _user.Run("robot", "record", "b.jsonl", "--port", _user["tty"]).ExitsWith(3).Errors);
    }

    [FactIf(Available.Unix, Terminals)]
    public void One_setting_moves_a_scenario_to_a_port_for_one_trial()
    {
        using var robot = new ServedRobot();
        var run = _user.Run(["run", .. ShortRoute.Split(' '), "--tier", "full", "--json", "--set", $"body.port={robot.Port}"])
            .ExitsWith(0);

        Assert.Equal(
            ["inconclusive", "inconclusive", "not-run"], run.Rows[0]["claims"]!.AsArray()
                .Select(claim => claim!.Text("verdict")));
        Assert.Equal((true, "D,0,0"), (robot.Moving.Task.IsCompleted, robot.LastOrder));
    }

    /// <summary>The emulator on a terminal of its own, with an eye on what it is told.</summary>
    private sealed class ServedRobot : IEmulator, IDisposable
    {
        private readonly IEmulator _koala = new Rig().Emulator;
        private readonly PseudoTerminal _terminal = new();
        private readonly CancellationTokenSource _stop = new();
        private readonly Thread _server;

        public ServedRobot()
        {
            _server = new(() => _terminal.Serve(this, _stop.Token));
            _server.Start();
        }

        public string Port => _terminal.Path;

        public TaskCompletionSource Moving { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public Action? OnMove { get; set; }

        public string? LastOrder { get; private set; }

        public void Receive(ReadOnlySpan<byte> bytes, TimeSpan now, IReplies replies)
        {
            LastOrder = Array.FindLast(Encoding.ASCII.GetString(bytes).Split('\n'), request => request.StartsWith('D'))
                ?? LastOrder;
            if (LastOrder is not (null or "D,0,0") && Moving.TrySetResult())
            {
                OnMove?.Invoke();
            }

            _koala.Receive(bytes, now, replies);
        }

        public void Start(StreamKey key) => _koala.Start(key);

        public GroundTruth Observe(TimeSpan now) => _koala.Observe(now);

        public void Place(Obstacle obstacle) => _koala.Place(obstacle);

        public void Dispose()
        {
            _stop.Cancel();
            _server.Join();
            _terminal.Dispose();
            _stop.Dispose();
        }
    }
}
