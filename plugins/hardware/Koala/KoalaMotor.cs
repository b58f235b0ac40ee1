namespace PiHarness.Plugins.Hardware.Koala;

/// <summary>One side's motor and counter. It changes speed at once.</summary>
internal sealed class KoalaMotor(int start)
{
    private double _counted = start;

    /// <summary>In pulses per 10 ms.</summary>
    public int Speed { get; set; }

    /// <summary>The pulses still to go, in a move to a position.</summary>
    public double? Target { get; set; }

    /// <summary>Whole pulses, in 32 bits.</summary>
    public int Count
    {
        get => unchecked((int)(long)Math.Floor(_counted + 1e-6));
        set => _counted = value;
    }

    /// <summary>Whether it is on target, whether it is in speed mode, and its controller's error.</summary>
    public int[] Status => [Speed == 0 ? 1 : 0, Target is null ? 1 : 0, 0];

    public void GoTo(int count, int speed) => (Target, Speed) = (count - _counted, Math.Sign(count - _counted) * speed);

    /// <returns>The pulses that it turns in this time.</returns>
    public double Turn(double seconds)
    {
        var pulses = Speed * KoalaFacts.PulsesPerSecond * seconds;
        if (Target is { } left && Abs(pulses) >= Abs(left))
        {
            (pulses, Speed) = (left, 0);
        }

        Target -= pulses;
        return pulses;
    }

    public void Add(double pulses) => _counted += pulses;
}
