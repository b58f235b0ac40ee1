namespace PiHarness.Robots.Reading;

/// <summary>Values are in metres, radians and seconds, but wheels are in ticks.</summary>
internal enum SignalKind
{
    /// <summary>One value for each joint of the drive, and NaN for a joint that a sample leaves out.</summary>
    Wheels,
    WheelSpeeds,

    /// <summary>The driver's x, y and heading.</summary>
    Odometry,

    /// <summary>The driver's speed forwards and sideways, and its turn rate.</summary>
    Twist,
    Truth,
    Gyro,

    /// <summary>An IMU's quaternion.</summary>
    Orientation,
    Accelerometer,

    /// <summary>A heading.</summary>
    Compass,

    /// <summary>A twist that holds until the next.</summary>
    Commands,
}

/// <summary>One signal of a recording, in the order in which it was written, with nothing mended.</summary>
/// <param name="Source">The topic or the columns that it comes from.</param>
/// <param name="Unit">The unit that it was taken to be in.</param>
internal sealed record RawSignal(SignalKind Kind, string Source, string Unit)
{
    private readonly List<string> _against = [];

    public Spool<Sample> Samples { get; init; } = new();

    /// <summary>What <see cref="Sample.Row"/> counts.</summary>
    public string RowName { get; init; } = "line";

    /// <summary>What the file's own times have on top of the samples'.</summary>
    public double Origin { get; set; }

    /// <summary>False for positions alone.</summary>
    public bool HasHeading { get; set; } = true;

    /// <summary>Whether its messages say that they do not supply it.</summary>
    public bool IsDeclaredAbsent { get; set; }

    /// <summary>Whether two sources were found in it.</summary>
    public bool IsMixed { get; set; }

    /// <summary>The nodes that took turns in sending it, if a ROS 1 bag shows several.</summary>
    public string? Publishers { get; init; }

    /// <summary>Why it is not checked, where there is more to say than that nothing could check it.</summary>
    public string? Excuse { get; set; }

    /// <summary>As it stands in a sentence.</summary>
    public string Name => Kind switch
    {
        SignalKind.WheelSpeeds => "the wheels' speeds",
        SignalKind.Odometry => "the recorded odometry",
        SignalKind.Twist => "the recorded twist",
        SignalKind.Truth => "the ground truth",
        SignalKind.Orientation => "the IMU's orientation",
        _ => $"the {Kind.Word()}",
    };

    public TraceSignal Listed => new(Source, Name, Unit, _against,
        _against.Count > 0 ? null : Excuse ?? "nothing else in the recording shows the same motion");

    /// <param name="wasEnough">Whether there was motion enough to compare anything.</param>
    public void WasHeldAgainst(string other, bool wasEnough = true)
    {
        _against.AddRange(_against.Contains(other) || !wasEnough ? [] : [other]);
        Excuse ??= "there is too little motion to compare";
    }

    /// <summary>Leaves it unchecked if no sample differs from the first, which is how a driver leaves a field unused.</summary>
    public bool IsNeverFilledIn()
    {
        var first = Samples[0];
        var isUnused = !Samples.Any(sample => sample.IsSane)
            || (first.Largest is 0 or 1 && Samples.All(sample => (sample - first).Largest == 0));
        Excuse = !isUnused ? Excuse
            : IsDeclaredAbsent ? "its messages say that it is not supplied"
            : "it never changes, as if it were not filled in";
        return isUnused;
    }
}
