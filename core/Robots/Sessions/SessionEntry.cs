using System.Text;
using System.Text.Json.Serialization;

namespace PiHarness.Robots.Sessions;

/// <summary>The first line of a recording.</summary>
/// <param name="Settings">The driver's, as they were set.</param>
public sealed record SessionHeader(string Driver, string Port, bool Simulated, IReadOnlyDictionary<string, string> Settings)
{
    [JsonPropertyOrder(-2)]
    public string Format { get; init; } = "piharness-robot";

    [JsonPropertyOrder(-1)]
    public int FormatVersion { get; init; } = SessionFile.FormatVersion;

    /// <summary>How the driver set up the port. Recordings of 0.2.0 do not say.</summary>
    public LineSettings? Line { get; init; }
}

/// <summary>What the host asks of a driver.</summary>
public enum DriverCall
{
    Open,
    Drive,
    Stop,
    ReadCounts,
    ReadProximity,
}

/// <summary>One later line: a call, bytes that were sent or received during it, or what it gave.</summary>
/// <param name="Time">Seconds since the line was opened.</param>
public sealed record SessionEntry(double Time)
{
    public DriverCall? Call { get; init; }

    /// <summary>Left and right, in metres per second.</summary>
    public IReadOnlyList<double>? Speeds { get; init; }

    /// <summary>One letter for each byte, as in Latin-1.</summary>
    public string? Sent { get; init; }

    public string? Received { get; init; }

    public IReadOnlyList<long>? Counts { get; init; }

    public IReadOnlyList<int>? Proximity { get; init; }

    /// <summary>The driver's x, y and heading.</summary>
    public IReadOnlyList<double>? Pose { get; init; }

    /// <summary>An emulator's.</summary>
    public IReadOnlyList<double>? Truth { get; init; }

    /// <summary>The call ended because the robot was lost.</summary>
    public string? Lost { get; init; }

    public static string TextOf(ReadOnlySpan<byte> bytes) => Encoding.Latin1.GetString(bytes);

    public static byte[] BytesOf(string text) => Encoding.Latin1.GetBytes(text);
}
