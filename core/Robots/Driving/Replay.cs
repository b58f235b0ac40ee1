using PiHarness.Engine;
using PiHarness.Robots.Checks;
using PiHarness.Robots.Sessions;

namespace PiHarness.Robots.Driving;

/// <param name="Place">The line of the recording.</param>
public sealed record Difference(Place Place, double Time, string Message);

/// <summary>
/// Makes a recording's calls on a driver, with no robot and no waiting, up to the first request, reading or pose that differs.
/// </summary>
/// <param name="Samples">The readings of the counters that were reached.</param>
public sealed record Replay(int Calls, int Samples, Difference? Difference)
{
    /// <exception cref="InputException">The recording is damaged, or has no calls.</exception>
    public static Replay Of(string path, Named<IDriver> driver, CancellationToken cancellation = default)
    {
        var (file, line, poses) = (new SessionFile(path), new ReplayedLine(), new ReplayedPoses());
        var replay = new Replay(0, 0, OfTheLine(file.Header.Line, driver.Call(plugin => plugin.Line), new(path, 1)));
        foreach (var call in CallsIn(file).TakeWhile(_ => replay.Difference is null))
        {
            cancellation.ThrowIfCancellationRequested();
            line.Begin(call);
            var outcome = driver.Call(instance => Make(call, instance, line, poses));
            line.End();
            var samples = replay.Samples + (call[0].Entry.Call == DriverCall.ReadCounts ? 1 : 0);
            replay = new(replay.Calls + 1, samples, line.Difference ?? outcome);
        }

        return replay.Calls > 1 || replay.Difference is not null
            ? replay
            : throw new Place(path).Error("there is nothing to compare: the recording has no calls. Record it again.");
    }

    /// <summary>
    /// A driver also agrees with its own recording where both are wrong. So its poses and commands are held against the counts,
    /// and its dimensions against the ground truth.
    /// </summary>
    /// <param name="drive">The differential drive.</param>
    /// <returns>What is the driver's in a validation by its own dimensions.</returns>
    public static (Answer Answer, List<Finding> Findings) Validate(
        string path, Named<IDriver> driver, Named<IDrive> drive, CancellationToken cancellation)
    {
        var own = driver.Call(plugin => plugin.Drivetrain);
        var profile = new RobotProfile
        {
            DrivePlugin = drive,
            Track = own.Track,
            TicksPerTurn = 1e12,
            WheelDiameter = 1e12 * (own.LeftTick + own.RightTick) / Math.Tau,
            WheelRatio = own.RightTick / own.LeftTick,
            CounterBits = own.CounterBits,
        };
        var options =
            new ValidationOptions { Driver = new NamedOdometer(new(driver.Name, driver.Instance)), Cancellation = cancellation };
        var result = new Validation(path, profile, options).Result();
        return (result.Answers.First(answer => answer.Question == Question.Driver), [.. result.Findings
            .Where(finding => finding.Question == Question.Driver
                || finding.Kind is FindingKind.TrackWidth or FindingKind.WheelScale or FindingKind.CounterWrap)]);
    }

    private static Difference? OfTheLine(LineSettings? recorded, LineSettings own, Place place)
    {
        static string InWords(LineSettings line) => $"{Quantity(line.Baud, "baud")} with {Count(line.StopBits, "stop bit")}"
            + $"{(line.Dtr ? ", DTR raised" : "")}{(line.Rts ? ", RTS raised" : "")}";
        return recorded is null || recorded == own
            ? null
            : new(place, 0, $"the driver opens the port at {InWords(own)}, where the recorded one had {InWords(recorded)}.");
    }

    /// <summary>Each call with the lines that follow it. A call that a cut has left without its end is passed over.</summary>
    private static IEnumerable<List<(Place Place, SessionEntry Entry)>> CallsIn(SessionFile file)
    {
        List<(Place Place, SessionEntry Entry)>? call = null;
        foreach (var line in file.Entries())
        {
            if (call is null && line.Entry.Call != DriverCall.Open)
            {
                throw line.Place.Error("a recording starts with the call 'open', and this one does not. Record it again.");
            }

            if (call is not null && line.Entry.Call is not null)
            {
                yield return call;
                call = null;
            }

            (call ??= []).Add(line);
        }

        if (call is not null && !file.IsCutShort)
        {
            yield return call;
        }
    }

    private static Difference? Make(
        List<(Place Place, SessionEntry Entry)> call, IDriver driver, ReplayedLine line, ReplayedPoses poses)
    {
        var (place, end) = call[^1];
        string? fault;
        try
        {
            var (recorded, decoded) = Decode(call[0].Entry, end, driver, line);
            fault = end.Lost is not null ? "the driver goes on, where the recorded one found the robot lost."
                : recorded != decoded ? $"the driver reads {decoded}, where the recorded one read {recorded}."
                : end.Counts is [var left, var right] ? poses.Fault(driver.Update(end.Time, new(left, right)), end.Pose)
                : null;
        }
        catch (DeviceException lost)
        {
            fault = end.Lost is null ? $"the driver gives up, where the recorded one went on: {lost.Message}" : null;
        }

        return fault is null ? null : new(place, end.Time, fault);
    }

    private static (string Recorded, string Decoded) Decode(
        SessionEntry start, SessionEntry end, IDriver driver, ReplayedLine line)
    {
        static string Listed<T>(IEnumerable<T>? values) =>
            $"[{string.Join(", ", values?.Select(value => FormattableString.Invariant($"{value}")) ?? [])}]";

        switch (start.Call)
        {
            case DriverCall.ReadCounts:
                var counts = driver.ReadCounts();
                return (Listed(end.Counts), Listed([counts.Left, counts.Right]));
            case DriverCall.ReadProximity:
                return (Listed(end.Proximity), Listed(driver.ReadProximity()));
            case DriverCall.Open:
                driver.Open(line, line);
                driver.Begin(driver.Drivetrain);
                break;
            case DriverCall.Drive:
                driver.Drive(start.Speeds![0], start.Speeds[1]);
                break;
            default:
                driver.Stop();
                break;
        }

        return ("", "");
    }
}
