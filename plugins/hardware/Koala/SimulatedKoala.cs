using System.Runtime.InteropServices;
using System.Text;

namespace PiHarness.Plugins.Hardware.Koala;

public enum KoalaFault
{
    None,

    /// <summary>Each counter counts the other wheel.</summary>
    SwappedWheels,

    /// <summary>The left counter runs backwards.</summary>
    ReversedWheel,

    /// <summary>The left counter stops.</summary>
    StuckSensor,

    /// <summary>Both counters go back to zero.</summary>
    CounterReset,

    /// <summary>Nothing more is heard or answered, and the motors run on.</summary>
    LostLink,
}

[Plugin("simulated-koala",
    "An emulator of the Koala: its protocol, whole pulses, the bias of 2007, §3.2, slip, infra-red and faults")]
public sealed class SimulatedKoala : IEmulator
{
    /// <summary>The real one's is not known.</summary>
    private static readonly TimeSpan ResponseTime = TimeSpan.FromMilliseconds(1);

    /// <summary>As long as the longest reply takes at 9600 baud.</summary>
    private static readonly TimeSpan SplitOver = TimeSpan.FromMilliseconds(95);

    private readonly List<byte> _request = [];
    private KoalaChassis _chassis = null!;
    private KoalaFirmware _firmware = null!;
    private RandomSource _line = null!;

    [Parameter("How much farther anticlockwise it really turns, for each 360° that it turns either way", Unit = "°",
        Min = -90, Max = 90)]
    public double Bias { get; init; } = 3;

    [Parameter("Deviation of a wheel's true travel from its count, after one metre", Unit = "m", Min = 0, Max = 0.5)]
    public double Slip { get; init; } = 0.001;

    [Parameter("The true distance between the wheels", Unit = "m", Min = 0.01, Max = 10)]
    public double Track { get; init; } = KoalaFacts.Track;

    [Parameter("A factor on the true size of both wheels", Min = 0.01, Max = 100)]
    public double WheelScale { get; init; } = 1;

    [Parameter("What the counters hold at the start")]
    public int CounterStart { get; init; }

    [Parameter("A fault of the robot")]
    public KoalaFault Fault { get; init; }

    [Parameter("When that fault sets in", Unit = "s", Min = 0, Max = 1e6)]
    public double FaultTime { get; init; }

    [Parameter("The share of replies that come in pieces", Min = 0, Max = 1)]
    public double Split { get; init; }

    [Parameter("The share of replies that come late", Min = 0, Max = 1)]
    public double Late { get; init; }

    [Parameter("How late those come", Unit = "s", Min = 0, Max = 60)]
    public double Delay { get; init; } = 0.6;

    [Parameter("The share of replies in which one byte is noise", Min = 0, Max = 1)]
    public double Garbled { get; init; }

    [Parameter("The share of replies that never come", Min = 0, Max = 1)]
    public double Missing { get; init; }

    public void Start(StreamKey key)
    {
        _chassis = new(this, key.Derive("slip").Open());
        (_firmware, _line) = (new(_chassis), key.Derive("line").Open());
    }

    public void Receive(ReadOnlySpan<byte> bytes, TimeSpan now, IReplies replies)
    {
        _chassis.RunUntil(now.TotalSeconds);
        if (Fault == KoalaFault.LostLink && now.TotalSeconds >= FaultTime)
        {
            return;
        }

        foreach (var value in bytes)
        {
            if (value == '\n')
            {
                Send(Encoding.ASCII.GetBytes(_firmware.Answer(CollectionsMarshal.AsSpan(_request)) + "\r\n"),
                    now + ResponseTime, replies);
                _request.Clear();
            }
            else if (value != '\r' && _request.Count < KoalaText.LongestLine)
            {
                _request.Add(value);
            }
        }
    }

    public GroundTruth Observe(TimeSpan now)
    {
        _chassis.RunUntil(now.TotalSeconds);
        return new(_chassis.Pose, _chassis.Collided);
    }

    public void Place(Obstacle obstacle) => _chassis.Obstacles.Add(obstacle);

    private void Send(byte[] reply, TimeSpan at, IReplies replies)
    {
        if (_line.Chance(Missing))
        {
            return;
        }

        if (_line.Chance(Garbled))
        {
            reply[_line.Below(reply.Length)] = (byte)(0x80 + _line.Below(0x80));
        }

        at += _line.Chance(Late) ? TimeSpan.FromSeconds(Delay) : TimeSpan.Zero;
        var isSplit = _line.Chance(Split);
        for (int sent = 0, count; sent < reply.Length; sent += count)
        {
            count = isSplit ? Math.Min(1 + _line.Below(8), reply.Length - sent) : reply.Length;
            replies.Send(reply.AsSpan(sent, count), isSplit ? at + SplitOver * (sent + count) / reply.Length : at);
        }
    }
}
