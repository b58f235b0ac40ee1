namespace PiHarness.Reference;

/// <summary>The defaults are those of experiment 2B under full motor noise.</summary>
public sealed record Settings2005
{
    public double Dt { get; init; } = 0.001;

    public int FewestBeacons { get; init; } = 1;

    public int MaxBeacons { get; init; } = 3;

    public bool ConstantSpeed { get; init; }

    /// <summary>The agent is held at the last beacon for a time between 0 and this, and for one step at least.</summary>
    public double LongestHold { get; init; } = 0.5;

    /// <summary>Half the width of the uniform noise on each neuron's initial potential.</summary>
    public double InitialNoise { get; init; } = 0.01;

    public NoiseLevel SensorNoise { get; init; } = new(Amplitude: 0.01, Rate: 20);

    public NoiseLevel ForwardNoise { get; init; } = new(Amplitude: 0.7, Rate: 2);

    public NoiseLevel RotationNoise { get; init; } = new(Amplitude: 0.1, Rate: 20);
}

/// <param name="Amplitude">The paper's η: offsets are uniform between −η and η.</param>
/// <param name="Rate">The paper's r: the mean number of changes in a unit of time.</param>
public readonly record struct NoiseLevel(double Amplitude, double Rate);
