using PiHarness.Robots.Cleaning;

namespace PiHarness.Robots.Comparing;

/// <summary>One stretch of time: what the joints did, and what the reference saw.</summary>
/// <param name="Steps">In metres and radians. One is enough unless the robot steers, or the reference has no heading.</param>
/// <param name="Seen">
/// The motion. Of positions alone: the length of two chords, one after the other, and the angle between them.
/// </param>
internal sealed record Window(double Time, Sample[] Steps, Motion Seen)
{
    /// <summary>The steps along the first chord.</summary>
    public int FirstChord { get; init; }

    /// <summary>Turns the angle into a length.</summary>
    public required double Lever { get; init; }
}

/// <summary>Cuts the wheels and a reference into windows.</summary>
/// <param name="reference">Totals of the motion, or the positions themselves if it shows no more.</param>
internal sealed class Windows(Travel ticks, Travel reference, Shows shows, Kinematics kinematics)
{
    private const int StepsInACurve = 8;

    public Travel Ticks => ticks;

    public Travel Reference => reference;

    /// <summary>Of the reference's change, as a wheel's travel.</summary>
    public double SizeOf(Sample change) =>
        shows == Shows.Positions ? Maths.Length(change[0], change[1]) : kinematics.SizeOf(change.Motion);

    public double Rolled(double from, double to) => kinematics.SizeOf(kinematics.InMetres(ticks.Between(from, to)));

    /// <summary>Of the wheel that goes farthest, there and back.</summary>
    public double Rolled(Window window) => window.Steps.Sum(step => kinematics.SizeOf(step));

    /// <param name="lag">By how long the wheels lag the reference.</param>
    public Window Between(Sample from, Sample to, double lag) =>
        new(from.Time, Steps(from.Time + lag, to.Time + lag),
            shows == Shows.Positions ? new(SizeOf(to - from), 0, 0) : (to - from).Motion)
        {
            Lever = shows == Shows.Positions ? 0 : kinematics.Lever,
            FirstChord = int.MaxValue,
        };

    /// <summary>They are made anew in each pass, since a long recording's would not fit in memory.</summary>
    /// <param name="noise">On one sample of the reference.</param>
    public IEnumerable<Window> All(double lag, double noise)
    {
        if (shows != Shows.Positions)
        {
            return reference.Stretches(Length(noise), ticks, lag).Select(stretch => Between(stretch.From, stretch.To, lag));
        }

        var chord = Chord(noise);
        bool IsLong(Sample from, Sample to) => SizeOf(to - from) >= chord;
        return from pair in reference.Stretches(IsLong, ticks, lag).Where(leg => IsLong(leg.From, leg.To)).Steps()
               where pair.Before.To.Time == pair.After.From.Time
               select Bend(pair.Before.From, pair.Before.To, pair.After.To, lag);
    }

    /// <summary>
    /// A tracker's noise does not grow with a window, and the signal does. So windows last up to two seconds, as long as there
    /// are a few dozen of them, or eight where the robot is slow.
    /// </summary>
    private double Length(double noise)
    {
        var duration = reference.Duration;
        var speed = ticks.Totals.Steps().Sum(step => kinematics.SizeOf(kinematics.InMetres(step.After - step.Before))) / duration;
        var longForTheNoise = speed > 0 ? 100 * noise / speed : 0;
        return Math.Min(2, Math.Clamp(longForTheNoise, duration / 32, duration / 8));
    }

    /// <summary>Long for the noise, and short enough to follow the bends: from a fortieth to a twelfth of the path.</summary>
    private double Chord(double noise)
    {
        var least = Math.Max(20 * noise, 1e-9);
        var path = reference.Stretches((from, to) => SizeOf(to - from) >= least, null, 0).Sum(leg => SizeOf(leg.To - leg.From));
        return Math.Max(Math.Max(least / 2, Math.Min(2 * least, path / 12)), Math.Min(path / 40, 4 * kinematics.Chassis.Track));
    }

    private Window Bend(Sample start, Sample middle, Sample end, double lag)
    {
        var (first, second) = (middle - start, end - middle);
        var (one, other, before) = (SizeOf(first), SizeOf(second), Steps(start.Time + lag, middle.Time + lag));
        var angle = Maths.Atan2(first[0] * second[1] - first[1] * second[0], first[0] * second[0] + first[1] * second[1]);
        return new(start.Time, [.. before, .. Steps(middle.Time + lag, end.Time + lag)], new(one + other, 0, angle))
        {
            FirstChord = before.Length,
            Lever = one * other / (one + other),
        };
    }

    /// <summary>Of equal travel, each with its mean steering over that travel.</summary>
    private Sample[] Steps(double from, double to)
    {
        if (kinematics.Steering.Length == 0 && shows != Shows.Positions)
        {
            return [kinematics.InMetres(ticks.Between(from, to))];
        }

        var fine = ticks.Within(from, to).Steps().Select(step => kinematics.InMetres(step.After - step.Before));
        var most = fine.Sum(step => kinematics.SizeOf(step)) / (shows == Shows.Positions ? 2 * StepsInACurve : StepsInACurve);
        var (steps, sum, travel, last) = (new List<Sample>(), default(Sample), 0.0, 0.0);
        void Close()
        {
            Array.ForEach(kinematics.Steering, joint => sum[joint] = travel > 0 ? sum[joint] / travel : 0);
            steps.Add(sum);
            (sum, travel) = (default, 0);
        }

        foreach (var step in fine.Where(step => kinematics.SizeOf(step) > 0))
        {
            // Forwards and backwards do not cancel if the steering differs.
            var (size, weighted, way) = (kinematics.SizeOf(step), step, kinematics.Wheels.Sum(wheel => step[wheel]));
            if (travel > 0
                && (travel >= most || (way * last < 0 && kinematics.Steering.Length > 0 && steps.Count < 4 * StepsInACurve)))
            {
                Close();
            }

            Array.ForEach(kinematics.Steering, joint => weighted[joint] *= size);
            (sum, travel, last) = (sum + weighted, travel + size, way);
        }

        Close();
        return [.. steps];
    }
}
