using PiHarness.Engine;
using PiHarness.Robots.Sessions;

namespace PiHarness.Robots.Driving;

/// <param name="Place">The line of the recording.</param>
public sealed record Difference(Place Place, double Time, string Message);

/// <summary>
/// Makes a recording's calls on a driver, with no robot and no waiting, up to the first request or reading that differs.
/// </summary>
/// <param name="Samples">The readings of the counters that were reached.</param>
public sealed record Replay(int Calls, int Samples, Difference? Difference)
{
    /// <exception cref="InputException">The recording is damaged, or has no calls.</exception>
    public static Replay Of(string path, Named<IDriver> driver, CancellationToken cancellation = default)
    {
        var (line, replay) = (new ReplayedLine(), new Replay(0, 0, null));
        foreach (var call in CallsIn(new(path)).TakeWhile(_ => replay.Difference is null))
        {
            cancellation.ThrowIfCancellationRequested();
            line.Begin(call);
            var outcome = driver.Call(instance => Make(call, instance, line));
            line.End();
            var samples = replay.Samples + (call[0].Entry.Call == DriverCall.ReadCounts ? 1 : 0);
            replay = new(replay.Calls + 1, samples, line.Difference ?? outcome);
        }

        return replay.Calls > 1 || replay.Difference is not null
            ? replay
            : throw new Place(path).Error("there is nothing to compare: the recording has no calls. Record it again.");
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

    private static Difference? Make(List<(Place Place, SessionEntry Entry)> call, IDriver driver, ReplayedLine line)
    {
        var (place, end) = call[^1];
        string? fault;
        try
        {
            var (recorded, decoded) = Decode(call[0].Entry, end, driver, line);
            fault = end.Lost is not null ? "the driver goes on, where the recorded one found the robot lost."
                : recorded != decoded ? $"the driver reads {decoded}, where the recorded one read {recorded}."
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
                driver.Update(end.Time, counts);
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
