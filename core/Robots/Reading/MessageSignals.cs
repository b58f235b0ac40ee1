using PiHarness.Robots.Bags;

namespace PiHarness.Robots.Reading;

/// <summary>
/// Takes poses, twists or an IMU's readings from a topic. It goes by the names of the fields, so any type that is laid out
/// like ROS's own will do.
/// </summary>
/// <param name="key">Its key under a profile's 'topics'.</param>
internal sealed class MessageSignals(string key, FieldPath path, RobotProfile profile)
{
    /// <summary>The equator's radius and the squared eccentricity, by WGS 84.</summary>
    private const double EarthRadius = 6_378_137, Eccentricity = 6.69437999014e-3;

    private readonly SortedDictionary<SignalKind, RawSignal> _signals = [];
    private readonly Publishers _publishers = new();
    private readonly Direction _up = Direction.UpOf(profile);
    private (double Latitude, double Longitude)? _firstFix;
    private Sample _blank;

    public string Key => key;

    public FieldPath Path => path;

    public bool IsEmpty => _signals.Count == 0;

    public Stamps Stamps { get; } = new(path.TopicName);

    public IEnumerable<RawSignal> Signals(RawTrace trace, Stamps? leader) => _signals.Values.Select(signal => signal with
    {
        Samples = Stamps.Aligned(signal.Samples, trace, leader).ToSpool(),
        Publishers = _publishers.Rivals,
    });

    public void Take(BagMessage message, MessageField root, int row)
    {
        if (path.In(root) is not var (field, stamp))
        {
            return;
        }

        _publishers.Note(message.Publisher);
        _blank = Stamps.Blank(stamp, message.LogTime, row);
        switch (key)
        {
            case "truth":
                TakePose(SignalKind.Truth, field);
                break;
            case "odometry":
                TakeOdometry(field);
                break;
            case "imu":
                TakeImu(field);
                break;
            case "compass":
                TakeCompass(field);
                break;
            default:
                TakeTwist(SignalKind.Commands, field, "");
                break;
        }
    }

    private static MessageField Innermost(MessageField field, string name) =>
        field.Find(name) is { } inner ? Innermost(inner, name) : field;

    private static Direction Vector(MessageField field) => new(field["x"].Number, field["y"].Number, field["z"].Number);

    private static double Heading(MessageField turn) =>
        Odometry.HeadingOf(turn["x"].Number, turn["y"].Number, turn["z"].Number, turn["w"].Number);

    private void TakeOdometry(MessageField field)
    {
        if ((field.Find("twist") ?? field.Find("linear")) is not null)
        {
            TakeTwist(SignalKind.Twist, field, " twist");
        }

        if (field.Find("pose") is not null || !_signals.ContainsKey(SignalKind.Twist))
        {
            TakePose(SignalKind.Odometry, field);
        }
    }

    private void TakePose(SignalKind kind, MessageField field)
    {
        if (field.Find("latitude") is not null)
        {
            TakeFix(kind, field);
            return;
        }

        var pose = Innermost(Innermost(field, "pose"), "transform");
        var position = pose.Find("position") ?? pose.Find("translation") ?? pose.Find("point") ?? pose;
        var heading = (pose.Find("orientation") ?? pose.Find("rotation")) is { } turn
            ? Heading(turn)
            : pose.Find("theta")?.Number;
        var (x, y) = (position["x"].Number * profile.Metres, position["y"].Number * profile.Metres);
        Add(kind, kind == SignalKind.Truth ? "" : " pose", profile.LengthUnit.Word(), x, y, heading ?? 0).HasHeading =
            heading is not null
                || (kind == SignalKind.Truth ? false : throw new InvalidDataException("odometry needs a heading"));
    }

    /// <summary>Metres east and north of the first fix, on the plane that touches the earth there.</summary>
    private void TakeFix(SignalKind kind, MessageField fix)
    {
        var (latitude, longitude) = (fix["latitude"].Number * Maths.Degree, fix["longitude"].Number * Maths.Degree);
        if (fix.Find("status")?.Find("status")?.Number < 0 || !double.IsFinite(latitude + longitude))
        {
            return;
        }

        var first = _firstFix ??= (latitude, longitude);
        var (sin, cos) = Maths.SinCos(first.Latitude);
        var across = EarthRadius / Math.Sqrt(1 - Eccentricity * sin * sin);
        var along = across * (1 - Eccentricity) / (1 - Eccentricity * sin * sin);
        var (east, north) = (Maths.Wrap(longitude - first.Longitude) * across * cos, (latitude - first.Latitude) * along);
        Add(kind, "", "degrees of latitude and longitude", east, north).HasHeading =
            kind == SignalKind.Truth ? false : throw new InvalidDataException("odometry needs a heading");
    }

    private void TakeTwist(SignalKind kind, MessageField field, string part)
    {
        var twist = Innermost(field, "twist");
        Add(kind, part, "m/s, rad/s", twist["linear"]["x"].Number, twist["linear"]["y"].Number, twist["angular"]["z"].Number)
            .IsDeclaredAbsent = field.Find("twist")?.Find("covariance")?.At(0)?.Number == -1;
    }

    private void TakeImu(MessageField imu)
    {
        // A covariance that starts with -1 says that the IMU has no such reading.
        MessageField? Part(string name, string covariance) =>
            imu.Find(covariance)?.At(0)?.Number == -1 ? null : imu.Find(name);

        if (imu.Find("angular_velocity") is null || Part("angular_velocity", "angular_velocity_covariance") is not null)
        {
            // The zeros that stood for no reading are none of a gyro that starts late.
            if (_signals.GetValueOrDefault(SignalKind.Gyro) is { IsDeclaredAbsent: true })
            {
                _signals.Remove(SignalKind.Gyro);
            }

            var rates = Vector(imu.Find("angular_velocity") ?? Innermost(imu, "vector"));
            Add(SignalKind.Gyro, " angular_velocity", "rad/s", rates.X, rates.Y, rates.Z);
        }
        else if (_signals.GetValueOrDefault(SignalKind.Gyro) is not { IsDeclaredAbsent: false })
        {
            Add(SignalKind.Gyro, " angular_velocity", "rad/s", 0, 0, 0).IsDeclaredAbsent = true;
        }

        if (Part("orientation", "orientation_covariance") is { } turn)
        {
            TakeQuaternion(turn);
        }

        if (Part("linear_acceleration", "linear_acceleration_covariance") is { } felt && Vector(felt) is var (x, y, z))
        {
            Add(SignalKind.Accelerometer, " linear_acceleration", "m/s²", x, y, z);
        }
    }

    private void TakeQuaternion(MessageField turn) => Add(
        SignalKind.Orientation, " orientation", "x, y, z, w", turn["x"].Number, turn["y"].Number, turn["z"].Number,
        turn["w"].Number);

    private void TakeCompass(MessageField field)
    {
        if (field.Find("magnetic_field") is { } magnetic)
        {
            // The field stays put in the world, so in the robot it turns the other way.
            var (north, ahead) = (Vector(magnetic), _up.AnyAcross);
            Add(SignalKind.Compass, "", "any unit", -Maths.Atan2(north.Dot(_up.Cross(ahead)), north.Dot(ahead)));
        }
        else if ((field.Find("orientation") ?? field.Find("quaternion")) is { } turn)
        {
            TakeQuaternion(turn);
        }
        else
        {
            var factor = profile.AngleUnit == AngleUnit.Deg ? Maths.Degree : 1;
            Add(SignalKind.Compass, "", profile.AngleUnit.Word(), factor * Innermost(field, "data").Number);
        }
    }

    private RawSignal Add(SignalKind kind, string part, string unit, params ReadOnlySpan<double> values)
    {
        var signal = _signals.GetValueOrDefault(kind)
            ?? (_signals[kind] = new(kind, path.Text + part, unit) { RowName = "message" });
        signal.Samples.Add(new(_blank.Time, values) { Row = _blank.Row });
        return signal;
    }
}
