namespace PiHarness;

/// <summary>A handle to one of a trial's measures.</summary>
public readonly struct Measure
{
    internal readonly int Index;

    internal Measure(int index, string unit)
    {
        Index = index;
        Unit = unit;
    }

    public string Unit { get; }
}

/// <summary>A handle to one of a trial's traces.</summary>
public readonly struct Tap
{
    internal readonly int Index;

    internal Tap(int index) => Index = index;
}

/// <summary>What one trial left behind.</summary>
public sealed class TrialRecord
{
    internal TrialRecord(int index, long steps, double[] measures, Trace[] traces)
    {
        Index = index;
        Steps = steps;
        Measures = measures;
        Traces = traces;
    }

    public int Index { get; }

    public long Steps { get; }

    internal double[] Measures { get; }

    internal Trace[] Traces { get; }

    public double this[Measure measure] => Measures[measure.Index];

    /// <summary>Has no samples if this trial was not traced.</summary>
    public Trace this[Tap tap] => Traces[tap.Index];
}

/// <summary>Samples of some signals over one trial.</summary>
public sealed class Trace
{
    private readonly int _width;
    private readonly double[] _times;

    internal Trace(double[] values, int width, double[] times)
    {
        Values = values;
        _times = times;
        _width = width;
    }

    public int Count => Values.Length / _width;

    internal double[] Values { get; }

    /// <summary>One sample: the signals in the order in which they were asked for.</summary>
    public ReadOnlySpan<double> this[int sample] => Values.AsSpan(sample * _width, _width);

    /// <summary>The time since the trial began. NaN if the body keeps none.</summary>
    public double TimeOf(int sample) => _times[sample];

    internal Trace Then(Trace later) => new([.. Values, .. later.Values], _width, [.. _times, .. later._times]);
}
