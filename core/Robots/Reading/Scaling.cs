namespace PiHarness.Robots.Reading;

/// <summary>Takes a recording's number to the unit of its signal.</summary>
/// <param name="Unit">What it was taken to be in.</param>
internal sealed record Scaling(double Factor, string Unit)
{
    public bool IsRate { get; private init; }

    /// <summary>The ticks for one of the file's own unit, which a table's reader may have converted already.</summary>
    public double TicksPerUnit { get; private init; } = 1;

    /// <param name="named">The unit that a header names. The table then gives metres, degrees and seconds.</param>
    public static Scaling Of(Role role, Unit? named, RobotProfile profile)
    {
        var angle = profile.AngleUnit == AngleUnit.Deg ? Maths.Degree : 1;
        return role.Quantity switch
        {
            _ when named is not null => new(role.Quantity is Holds.Angle or Holds.TurnRate ? Maths.Degree : 1, named.Symbol),
            Holds.Time => new(Math.Pow(1000, -(int)profile.TimeUnit), profile.TimeUnit.Word()),
            Holds.Length => new(profile.Metres, profile.LengthUnit.Word()),
            Holds.Speed => new(profile.Metres, $"{profile.LengthUnit.Word()}/s"),
            Holds.Angle => new(angle, profile.AngleUnit.Word()),
            Holds.TurnRate => new(angle, $"{profile.AngleUnit.Word()}/s"),
            _ => new(1, ""),
        };
    }

    /// <param name="usual">The unit if neither a header nor the profile names one.</param>
    public static Scaling OfWheel(int wheel, Unit? named, WheelUnit usual, bool isRate, RawTrace trace)
    {
        var profile = trace.Profile;
        var unit = named?.Quantity switch
        {
            null => profile.WheelUnit ?? usual,
            Holds.Length or Holds.Speed => WheelUnit.M,
            Holds.Angle or Holds.TurnRate => WheelUnit.Deg,
            _ => WheelUnit.Ticks,
        };
        var factor = unit switch
        {
            WheelUnit.Rad => profile.Resolution / Math.Tau,
            WheelUnit.Deg => profile.Resolution / 360,
            WheelUnit.M => 1 / trace.Kinematics.Tick(wheel),
            _ => profile.TicksPerTurn is not null ? 1 : throw profile.Written.Place.Error(
                "wheels that are read in ticks need 'ticksPerTurn'. Add it or, if they are read in another unit, 'wheelUnit'."),
        };
        return new(factor, named?.Symbol ?? (isRate ? $"{unit.Word()}/s" : unit.Word()))
        {
            IsRate = isRate || named?.Quantity is Holds.Speed or Holds.TurnRate or Holds.TickRate,
            TicksPerUnit = factor * (named is null ? 1 : named.Factor * Math.Pow(10, named.PowerOfTen)),
        };
    }

    /// <summary>An angle that came from whole ticks gives them back.</summary>
    public double Ticks(double value)
    {
        var ticks = value * Factor;
        return Math.Abs(ticks - Math.Round(ticks)) < 1e-5 ? Math.Round(ticks) : ticks;
    }
}
