using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace PiHarness.Robots;

/// <summary>A few numbers at one time: a robot's joints, a pose, a motion, or a sensor's axes. Unused places hold 0.</summary>
internal struct Sample
{
    public const int MaxValues = 8;

    private Numbers _values;

    public Sample(double time, params ReadOnlySpan<double> values)
    {
        Time = time;
        values.CopyTo(_values);
    }

    public double Time { get; set; }

    /// <summary>Its line in a table, or its number among a topic's messages.</summary>
    public int Row { get; set; }

    [UnscopedRef]
    public Span<double> Values => _values;

    public readonly Pose Pose => new(Time, this[0], this[1], this[2]);

    public readonly Motion Motion => new(this[0], this[1], this[2]);

    /// <summary>Nothing that a robot measures is larger, and the squares of what is would overflow.</summary>
    public readonly bool IsSane => Math.Abs(Time) < 1e20 && Largest < 1e20;

    /// <summary>The size of its largest value.</summary>
    public readonly double Largest
    {
        get
        {
            var largest = 0.0;
            foreach (var value in _values)
            {
                largest = Math.Max(largest, Math.Abs(value));
            }

            return largest;
        }
    }

    public double this[int index]
    {
        readonly get => _values[index];
        set => _values[index] = value;
    }

    public static Sample Of(Pose pose) => new(pose.Time, pose.X, pose.Y, pose.Heading);

    public static Sample Of(double time, Motion motion) => new(time, motion.Forward, motion.Sideways, motion.Turn);

    public static Sample operator +(in Sample a, in Sample b) => a.Plus(b, 1);

    public static Sample operator -(in Sample a, in Sample b) => a.Plus(b, -1);

    /// <summary>This and so many times another, times included.</summary>
    public readonly Sample Plus(in Sample other, double times)
    {
        var sum = this with { Time = Time + times * other.Time };
        for (var index = 0; index < MaxValues; index++)
        {
            sum[index] += times * other[index];
        }

        return sum;
    }

    [InlineArray(MaxValues)]
    private struct Numbers
    {
        private double _first;
    }
}
