using System.Text;
using PiHarness.Robots.Bags;

namespace PiHarness.Robots.Reading;

/// <summary>Takes a trace's signals from a bag, at the times in their headers.</summary>
internal sealed class BagTrace(RawTrace trace, bool truthOnly)
{
    private readonly Bag _bag = new(trace.Path);
    private readonly TopicChoice _topics = new(trace.Profile, new(trace.Path));
    private readonly HashSet<string> _jointsSeen = [];
    private readonly Dictionary<string, Stamps> _stamps = [];
    private (byte[] Left, byte[] Right)? _joints;
    private double _lastTime;

    public static string? GuessJoint(IEnumerable<string> names, string side)
    {
        var candidates = names.Where(name => name.Contains(side, StringComparison.OrdinalIgnoreCase)).ToList();
        var wheels = candidates.FindAll(name => name.Contains("wheel", StringComparison.OrdinalIgnoreCase));
        return (wheels.Count > 0 ? wheels : candidates) is [var only] ? only : null;
    }

    public void Read()
    {
        foreach (var message in _bag.Messages())
        {
            trace.Cancellation.ThrowIfCancellationRequested();
            try
            {
                if (_topics.KeyOf(message.Topic) is { } key && (!truthOnly || key == "truth"))
                {
                    Take(message, key);
                }
            }
            catch (InvalidDataException error)
            {
                throw _bag.Undecodable(message, error.Message);
            }
        }

        if (_bag.Cut is { } sign)
        {
            trace.Findings.Add(Question.Trace, FindingKind.Truncated, _lastTime, "file",
                $"The recording was cut short: {sign}. It is read up to the cut. "
                + "Let the recorder finish, or copy the bag again.");
        }

        _stamps.Values.ToList().ForEach(stamps => stamps.Check(trace.Findings));
        if (!truthOnly)
        {
            RefuseWithoutWheels();
            _topics.Absent(_bag.Topics).ToList().ForEach(trace.Findings.Note);
        }
    }

    private void Take(BagMessage message, string key)
    {
        var cdr = new Cdr(message.Data.Span);
        var stamps = _stamps.GetValueOrDefault(key) ?? (_stamps[key] = new(message.Topic.Name));
        var time = _lastTime = stamps.TimeOf(cdr.Header(), message.LogTime, trace);
        if (key == "wheels")
        {
            _joints ??= FindJoints(message);
            if (_joints is var (left, right) && RosMessages.WheelAngles(ref cdr, left, right) is { } angles)
            {
                trace.Wheels.Add(new(time, trace.Ticks(angles.Left), trace.Ticks(angles.Right)));
            }
        }
        else if (key == "imu")
        {
            trace.TurnRates.Add(new(time, 0, 0, RosMessages.TurnRate(ref cdr)));
        }
        else
        {
            var (x, y, heading) = RosMessages.Pose(ref cdr, message.Topic.ShortType);
            (key == "truth" ? trace.Truth : trace.Odometry)
                .Add(new(time, x * trace.Profile.Metres, y * trace.Profile.Metres, heading));
        }
    }

    private (byte[], byte[])? FindJoints(BagMessage message)
    {
        var names = RosMessages.JointNames(message.Data.Span);
        _jointsSeen.UnionWith(names.Take(BagLimits.Joints - _jointsSeen.Count));
        string? Find(string side) =>
            trace.Profile.Joints.TryGetValue(side, out var name) ? names.Find(name.Equals) : GuessJoint(names, side);
        return (Find("left"), Find("right")) is ({ } left, { } right)
            ? (Encoding.UTF8.GetBytes(left), Encoding.UTF8.GetBytes(right))
            : null;
    }

    private void RefuseWithoutWheels()
    {
        const int MaxListed = 12;
        var place = new Place(trace.Path);
        if (trace.Wheels.Count == 0 && _jointsSeen.Count > 0)
        {
            throw place.Error(
                $"the two wheels are not to be found among the joints {string.Join(", ", _jointsSeen.Take(MaxListed))}. "
                + "Name them under 'joints' in the profile, as 'left' and 'right'.");
        }

        if (trace.Wheels.Count == 0 && trace.Odometry.Count == 0)
        {
            var topics = string.Join(", ", _bag.Topics.Take(MaxListed).Select(topic => $"{topic.Name} ({topic.ShortType})"));
            throw place.Error(
                "there is nothing to compare: "
                + $"no JointState or Odometry message was read{(_bag.Cut is null ? "" : " before the cut")}. "
                + $"The bag's topics are: {(topics == "" ? "none" : topics)}. "
                + "Check 'topics' in the profile, or record the wheels.");
        }
    }
}
