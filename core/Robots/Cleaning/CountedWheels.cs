using PiHarness.Robots.Reading;

namespace PiHarness.Robots.Cleaning;

/// <summary>Makes one series of running totals of the joints' readings, which may come apart and at different times.</summary>
internal sealed class CountedWheels
{
    /// <summary>No wheel steers by more than a right angle.</summary>
    private const double MaxSteering = 1.6;

    private readonly RawTrace _trace;
    private readonly RawSignal _raw;

    /// <param name="raw">The wheels, or their speeds if there are no others.</param>
    /// <param name="scale">Turns its times into seconds.</param>
    /// <exception cref="InputException">A wheel has too few samples.</exception>
    public CountedWheels(RawTrace trace, RawSignal raw, double scale)
    {
        (_trace, _raw) = (trace, raw);
        var factors = Factors();
        var parts = Groups().ConvertAll(joints => Counted(joints, factors, scale));
        var travels = parts.Skip(1).Select(part => new Travel(part)).ToList();
        travels.ForEach(travel => parts[0].FaultyPeriods.Add(travel.FaultyPeriods));
        Sample Joined(Sample first) => travels.Aggregate(first, (sum, travel) => sum + travel.At(first.Time)) with
        {
            Time = first.Time,
        };
        Ticks = travels.Count == 0 ? parts[0] : parts[0].Changed(Joined);
        NoteSpeedsAsCounts();
    }

    /// <summary>Running totals, from zero. A steering angle is totalled over time.</summary>
    public TimedSignal Ticks { get; }

    /// <summary>The fewest ticks by which a reading changes.</summary>
    public double Grain { get; private set; }

    private Kinematics Kinematics => _trace.Kinematics;

    /// <summary>One sample's values, each times its factor. A factor of 0 leaves a joint out, even if its value is NaN.</summary>
    public static Sample Scaled(Sample sample, Sample factors)
    {
        for (var joint = 0; joint < Sample.MaxValues; joint++)
        {
            sample[joint] = factors[joint] == 0 ? 0 : factors[joint] * sample[joint];
        }

        return sample;
    }

    /// <summary>-1 for each joint that the profile reverses, and 1 for the others.</summary>
    public static Sample Signs(RawTrace trace) =>
        new(0, [.. trace.Kinematics.Joints.Select(joint => trace.Profile.Reversed.Contains(joint.Name) ? -1.0 : 1)]);

    /// <summary>All the joints together if most samples have them all, and else each alone.</summary>
    public static List<int[]> GroupsOf(RawSignal raw, int[] joints) =>
        2 * raw.Samples.Take(10_000).Count(sample => !Array.Exists(joints, joint => double.IsNaN(sample[joint])))
            > Math.Min(raw.Samples.Count, 10_000)
            ? [joints]
            : [.. joints.Select(joint => new[] { joint })];

    /// <summary>The samples of some joints, with 0 in the others' places.</summary>
    public static Spool<Sample> Only(RawSignal raw, int[] joints, Sample factors)
    {
        var kept = new Sample(
            0, [.. Enumerable.Range(0, Sample.MaxValues).Select(joint => joints.Contains(joint) ? factors[joint] : 0)]);
        return raw.Samples.Where(sample => joints.Length > 1 || !double.IsNaN(sample[joints[0]]))
            .Select(sample => Scaled(sample, kept)).ToSpool();
    }

    private List<int[]> Groups() => GroupsOf(_raw, [.. Kinematics.Wheels, .. Kinematics.Steering]);

    /// <summary>Also sees to steering joints that are none, or are in degrees.</summary>
    private Sample Factors()
    {
        var factors = Signs(_trace);
        IEnumerable<double> ValuesOf(int joint) => _raw.Samples.Select(sample => sample[joint]).Where(double.IsFinite);
        double Path(int joint) => ValuesOf(joint).Steps().Sum(step => Math.Abs(step.After - step.Before));
        foreach (var joint in Kinematics.Steering.Where(
            joint => !ValuesOf(joint).Any() || ValuesOf(joint).Any(value => Math.Abs(value) > MaxSteering)))
        {
            var source = Kinematics.Sources[joint];
            if (!ValuesOf(joint).Any() || Path(joint) * _trace.TicksPerUnit / Path(Kinematics.Wheels[0]) is > 0.7 and < 1.5)
            {
                _trace.Skip(source!, "it gives no steering angle, so the turns are taken from the wheels");
                _trace.Kinematics = new(_trace.Profile, [.. Kinematics.Sources.Select(each => each == source ? null : each)]);
            }
            else
            {
                factors[joint] *= Maths.Degree;
                _trace.Findings.Add(Question.Trace, FindingKind.Units, 0, source!,
                    $"The steering angle {source} passes a right angle, so it is taken to be in degrees. "
                    + "Give radians or, for a table, set 'angleUnit' to deg.");
            }
        }

        return factors;
    }

    private TimedSignal Counted(int[] joints, Sample factors, double scale)
    {
        var (wheels, samples) = (joints.Intersect(Kinematics.Wheels).ToArray(), Only(_raw, joints, factors));
        var isCounts = _trace.WheelReading == WheelReading.Counts && wheels.Length > 0;
        var readings = new Timeline(_raw, _trace.Findings, scale, _trace.Profile.Latency)
        {
            LosesTravel = _trace.WheelReading == WheelReading.Increments && wheels.Length > 0,
            Interleaving = isCounts ? new(_raw, Apart, LeastApart(samples)) : null,
        }.Mend(samples);
        if (readings.Samples.Count < 2)
        {
            throw new Place(_trace.Path).Error($"there is nothing to compare: it has {Count(readings.Samples.Count, "sample")} "
                + $"of {string.Join(" and ", joints.Select(Kinematics.NameOf))}, and the least motion takes two. Check what is "
                + "recorded.");
        }

        var counters = new Counters(readings, wheels, _trace);
        var totals = wheels.Length > 0 ? counters.Totals() : readings.Samples.Totals(Odometry.Gained);
        Grain = Math.Max(Grain, counters.Grain);
        return Repeats.Without(readings with { Samples = totals }, change => Kinematics.SizeOf(change), _trace.Findings);
    }

    private double Apart(Sample one, Sample other) => Kinematics.SizeOf(one - other);

    /// <summary>A centimetre, and more than a coarse encoder that rests on an edge flickers by.</summary>
    private double LeastApart(Spool<Sample> samples)
    {
        var finest = samples.Take(10_000).Steps().Steps()
            .SelectMany(
                pair => new[] { Apart(pair.Before.Before, pair.Before.After), Apart(pair.Before.Before, pair.After.After) })
            .Where(ticks => ticks > 0).DefaultIfEmpty().Min();
        return Math.Max(0.01 / Kinematics.Tick(Kinematics.Wheels[0]), 2.5 * finest);
    }

    /// <summary>Running counts hardly ever come back to rest at exactly zero, and speeds always do.</summary>
    private void NoteSpeedsAsCounts()
    {
        var moving = _raw.Samples.Select(sample => Kinematics.SizeOf(sample) != 0);
        var rests = moving.Steps().Steps().Count(pair => pair is { Before: (true, false), After.After: false });
        var holds = _raw.Samples.Steps().Count(step => Kinematics.SizeOf(step.After) != 0 && Apart(step.Before, step.After) == 0);
        if (_trace.WheelReading == WheelReading.Counts && rests > 0 && (rests > 1 || holds > _raw.Samples.Count / 4)
            && !_trace.Findings.Has(FindingKind.TwoPublishers))
        {
            _trace.Findings.Add(new Finding(Question.Trace, FindingKind.Units, Ticks.Samples[0].Time,
                "The wheels' readings come back to rest at exactly zero, as speeds or increments do, and they are read as "
                + "running "
                + "counts. If they are not, set 'wheels' in the profile.").AsRemark(), "wheels");
        }
    }
}
