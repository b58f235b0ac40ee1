namespace PiHarness.Plugins.Hardware.Koala;

/// <summary>
/// The original Koala, as K-Team's KoreBot library and other public drivers have it. None of it was checked on a robot, and
/// the Koala 2.5 is another machine.
/// </summary>
internal static class KoalaFacts
{
    /// <summary>In metres.</summary>
    public const double Pulse = 0.045e-3;

    /// <summary>Sources give 0.285 to 0.32 m, since six wheels skid in a turn.</summary>
    public const double Track = 0.3;

    /// <summary>A speed is in pulses per 10 ms.</summary>
    public const double PulsesPerSecond = 100;

    public const int TopSpeed = 127;

    /// <summary>A proximity reading at contact.</summary>
    public const int Nearest = 1023;

    /// <summary>
    /// The left side from front to back, in metres and degrees from the middle of the axle. The right mirrors it.
    /// </summary>
    private static readonly InfraRed[] LeftSensors =
    [
        new(0.175, 0.015, 5.7, 0.5), new(0.169, 0.04, 11.5, 0.5), new(0.16, 0.07, 17.2, 0.5), new(0.14, 0.125, 45.8, 0.35),
        new(0.055, 0.14, 90, 0.5), new(-0.05, 0.14, 90, 0.5), new(-0.12, 0.125, 134.8, 0.35), new(-0.13, 0.0475, 180, 0.5),
    ];

    /// <summary>In the order of a reply.</summary>
    public static IReadOnlyList<InfraRed> Sensors { get; } =
        [.. LeftSensors, .. LeftSensors.Select(sensor => sensor with { Y = -sensor.Y, Degrees = -sensor.Degrees })];
}

internal readonly record struct InfraRed(double X, double Y, double Degrees, double Range);
