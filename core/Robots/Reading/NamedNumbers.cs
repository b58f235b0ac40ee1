namespace PiHarness.Robots.Reading;

/// <summary>Where a table or a bag keeps one role's numbers.</summary>
/// <param name="Unit">The one that a header names.</param>
internal sealed record Origin(string Name, Unit? Unit = null)
{
    /// <summary>A wheel's unit, if neither a header nor the profile names one.</summary>
    public WheelUnit Usual { get; init; } = WheelUnit.Ticks;
}

/// <summary>Makes one signal of the columns or fields that were found for its roles.</summary>
internal sealed class NamedNumbers
{
    private const int Heading = 2, Quaternion = 3;

    private readonly Scaling?[] _scalings;
    private readonly bool _isRolling;

    /// <param name="origins">One for each role, and null where there is none.</param>
    private NamedNumbers(SignalKind kind, Role[] roles, Origin?[] origins, RawTrace trace)
    {
        _isRolling = kind is SignalKind.Wheels or SignalKind.WheelSpeeds;
        var isRate = kind == SignalKind.WheelSpeeds || trace.Profile.Wheels == WheelReading.Speeds;
        _scalings =
        [
            .. origins.Select((origin, index) => origin is null ? null
                : roles[index].Quantity == Holds.Rolling ? Scaling.OfWheel(index, origin.Unit, origin.Usual, isRate, trace)
                : Scaling.Of(roles[index], origin.Unit, trace.Profile)),
        ];
        var found = _scalings.OfType<Scaling>().ToList();
        kind = kind == SignalKind.Truth && origins[0] is null ? SignalKind.Compass : kind;
        Signal = new(
            kind,
            string.Join(", ", origins.OfType<Origin>().Select(origin => origin.Name).Distinct()),
            string.Join(", ", found.Select(scaling => scaling.Unit).Where(unit => unit != "").Distinct()))
        {
            HasHeading = kind != SignalKind.Truth || origins[Heading] is not null || origins[^1] is not null,
        };
        if (kind == SignalKind.Wheels || (_isRolling && trace[SignalKind.Wheels] is null))
        {
            trace.Kinematics = new(trace.Profile, [.. origins.Select(origin => origin?.Name)]);
            trace.WheelReading = found[0].IsRate ? WheelReading.Speeds : trace.Profile.Wheels;
            trace.TicksPerUnit = found[0].TicksPerUnit;
        }
    }

    public RawSignal Signal { get; }

    /// <returns>Null if too little of the signal is there.</returns>
    /// <exception cref="InputException">A pose lacks a part.</exception>
    public static NamedNumbers? Of(SignalKind kind, Role[] roles, Func<Role, Origin?> find, RawTrace trace, Place place)
    {
        var origins = Array.ConvertAll(roles, role => find(role));
        var missing = roles.Where((role, index) => origins[index] is null && !role.IsOptional).FirstOrDefault();
        if (kind == SignalKind.Truth)
        {
            // Less than a whole quaternion is of no use, and a heading alone is a compass.
            var hasQuaternion = origins[Heading] is null && origins[Quaternion..].All(origin => origin is not null);
            Array.Fill(origins, null, Quaternion, hasQuaternion ? 0 : origins.Length - Quaternion);
            missing = origins is [null, null, ..] ? null : missing;
        }

        return origins.All(origin => origin is null) ? null
            : missing is null ? new(kind, roles, origins, trace)
            : kind is not (SignalKind.Truth or SignalKind.Odometry) ? null
            : throw place.Error($"a pose needs its '{missing.Key}', and there is none. "
                + "Add it, or say where it is under 'columns' or 'fields' in the profile.");
    }

    public bool Reads(int role) => _scalings[role] is not null;

    /// <param name="numbers">One for each role, as in the file. A signal whose numbers are all NaN has no sample there.</param>
    public void Add(Sample numbers, Spool<Sample> samples)
    {
        var (sample, hasAny) = (new Sample(numbers.Time) { Row = numbers.Row }, false);
        for (var index = 0; index < _scalings.Length; index++)
        {
            if (_scalings[index] is { } scaling)
            {
                sample[index] = _isRolling ? scaling.Ticks(numbers[index]) : numbers[index] * scaling.Factor;
                hasAny |= !double.IsNaN(numbers[index]);
            }
        }

        if (!_isRolling && _scalings.Length > Quaternion)
        {
            var heading = _scalings[^1] is null
                ? sample[Heading]
                : Odometry.HeadingOf(sample[3], sample[4], sample[5], sample[6]);
            var pose = Signal.Kind == SignalKind.Truth ? new Sample(0, sample[0], sample[1], heading) : new(0, heading);
            sample = pose with { Time = numbers.Time, Row = numbers.Row };
        }

        if (hasAny)
        {
            samples.Add(sample);
        }
    }
}
