using PiHarness.Robots.Cleaning;
using PiHarness.Robots.Comparing;
using PiHarness.Robots.Reading;
using static PiHarness.Robots.Findings;

namespace PiHarness.Robots.Checks;

/// <summary>
/// Passes a trace's counts through a driver, and holds what comes out to an independent integration. A driver that passes gets
/// the same motion again, from counters that start far from zero and from ones that wrap. Last it gets a drive that is made up,
/// since the recorded one may have no turn, or never go backwards.
/// </summary>
internal sealed class DriverCheck
{
    private const string Subject = "driver";
    private const int MaxDelay = 200;

    private readonly CleanedTrace _trace;
    private readonly IOdometer _driver;
    private readonly Drivetrain _drivetrain;
    private readonly bool _isUnsigned;
    private TimedSignal _wheels;
    private string _occasion = "";

    /// <exception cref="InputException">The robot has other wheels than a left and a right one.</exception>
    public DriverCheck(CleanedTrace trace, IOdometer driver)
    {
        (_trace, _driver, _drivetrain) = (trace, driver, trace.Profile.Drivetrain);
        _wheels = Kinematics.HasTwoWheels
            ? trace.Ticks.Changed(total => new(total.Time, Math.Round(total[0]), Math.Round(total[1])))
            : throw trace.Profile.Drive.Place.Error(
                "a driver plugin takes a left and a right count, and this drive has other joints. Record the driver's odometry "
                + "instead.");
        var half = 1L << (_drivetrain.CounterBits - 1);
        IEnumerable<Sample> counts = trace.Raw is { WheelReading: WheelReading.Counts } && trace.Raw[SignalKind.Wheels] is { } raw
            ? raw.Samples.Where(count => count.IsSane)
            : [];
        _isUnsigned = counts.Any(count => count.Largest >= half) && counts.All(count => count[0] >= 0 && count[1] >= 0);
        var first = counts.FirstOrDefault();
        Output = Run(new((long)Math.Round(first[0]), (long)Math.Round(first[1])));
        Rule = Judge(Output);

        long Straddling(int wheel) =>
            (_isUnsigned ? 0 : half) - (long)(Ticks.Min(total => total[wheel]) + Ticks.Max(total => total[wheel])) / 2;
        WheelCounts AcrossTheWrap() => new(Straddling(0), Straddling(1));
        (string Occasion, TimedSignal Wheels, Func<WheelCounts> Start)[] trials =
        [
            ("With counters that start far from zero: ", _wheels, () => new(half / 2, half / 3)),
            ("With counters that wrap during the run: ", _wheels, AcrossTheWrap),
            ("On a made-up drive, in which the counters wrap both ways: ", MadeUp(Math.Min(half / 4, 1000)), AcrossTheWrap),
        ];
        foreach (var (occasion, wheels, start) in trials.TakeWhile(_ => Rule is not null))
        {
            (_occasion, _wheels) = (occasion, wheels);
            Rule = Judge(Run(start()));
        }
    }

    /// <summary>One pose for each sample, with no time where the driver gave none.</summary>
    public Spool<Pose> Output { get; }

    /// <summary>The rule that the driver follows. Null if it is at fault.</summary>
    public IntegrationRule? Rule { get; }

    private Spool<Sample> Ticks => _wheels.Samples;

    private Kinematics Kinematics => _trace.Kinematics;

    /// <summary>What single precision loses over a run, and far less than any fault gains.</summary>
    public static bool Agree(Pose a, Pose b, double travelled) =>
        a.DistanceTo(b) <= 1e-6 + 2e-5 * travelled && Math.Abs(Maths.Wrap(a.Heading - b.Heading)) <= 1e-5 + 1e-4 * travelled;

    /// <summary>Forwards, a curve, a turn on the spot each way, and back, in steps of about a twentieth of the track.</summary>
    private TimedSignal MadeUp(long mostTicks)
    {
        var ticks = Math.Clamp(Math.Round(_drivetrain.Track / 20 / _drivetrain.LeftTick), 2, Math.Max(2, mostTicks));
        (double Left, double Right)[] legs =
            [(0, 0), (1, 1), (1, 1), (0.5, 1), (-1, 1), (1, -1), (-1, -0.5), (-1, -1), (-1, -1), (-1, -1)];
        var steps = legs.SelectMany(leg => Enumerable.Repeat(leg, 20))
            .Select((leg, index) => new Sample(index / 10.0, Math.Round(leg.Left * ticks), Math.Round(leg.Right * ticks)));
        return new(_wheels.Raw, steps.ToList().Totals((_, after) => after), 0.1, 0, new());
    }

    private Spool<Pose> Run(WheelCounts start)
    {
        long Count(long from, double ticks) => _isUnsigned
            ? (from + (long)ticks) & ((1L << _drivetrain.CounterBits) - 1)
            : _drivetrain.TicksBetween(0, from + (long)ticks);

        _trace.Raw.Cancellation.ThrowIfCancellationRequested();
        _driver.Begin(_drivetrain);
        var output = new Spool<Pose>();
        foreach (var (time, left, right) in Ticks.Select(total => (total.Time, total[0], total[1])))
        {
            // A driver need not give a pose for its baseline.
            var none = new Pose(output.Count == 0 ? time : double.NaN, 0, 0, 0);
            output.Add(_driver.Update(time, new(Count(start.Left, left), Count(start.Right, right))) ?? none);
        }

        return output;
    }

    private IntegrationRule? Judge(Spool<Pose> output)
    {
        if (FormFault(output) is { } fault)
        {
            Report(fault.Kind, fault.Time, fault.Message);
            return null;
        }

        var rules = Enum.GetValues<IntegrationRule>().Where(rule => FirstDeparture(output, rule, delay: 0) is null).ToList();
        if (rules.Count == 0)
        {
            NameFault(output);
            return null;
        }

        return rules.MinBy(rule => Ticks.Integrate(Kinematics, rule).Zip(output, Odometry.DistanceTo).Max());
    }

    /// <summary>What is wrong with the poses whatever the wheels did.</summary>
    private (FindingKind Kind, double Time, string Message)? FormFault(Spool<Pose> output)
    {
        var stamps = output.Select(pose => pose.Time).Steps().Index().Where(step => step.Item.After <= step.Item.Before);
        if (stamps.Select(step => (int?)step.Index + 1).FirstOrDefault() is { } back)
        {
            return (FindingKind.TimeReversal, Ticks[back].Time, $"The driver's stamp goes from {At(output[back - 1].Time)} to "
                + $"{At(output[back].Time)}. Stamp each pose with the time of its counts.");
        }

        var pace = (output[^1].Time - output[0].Time) / (Ticks[^1].Time - Ticks[0].Time);
        foreach (var (pose, time) in output.Zip(Ticks.Select(total => total.Time)))
        {
            (FindingKind, string)? fault = pose switch
            {
                { Time: double.NaN } =>
                    (FindingKind.Dropout, $"The driver gives no pose for the counts at {At(time)}. Give one for each reading."),
                _ when !Sample.Of(pose).IsSane =>
                    (FindingKind.BadValue,
                        $"The driver's pose at {At(time)} is not finite. Look for a division by a turn or a time of zero."),
                _ when Math.Abs(Math.Log10(pace)) > 1 =>
                    (FindingKind.Units, $"The driver's stamps run {Quantity(pace)} times as fast as time. Give seconds."),
                _ when Math.Abs(pose.Time - time) > 1e-3 => (FindingKind.Latency,
                    $"The driver stamps the counts of {At(time)} with {At(pose.Time)}. "
                    + "Stamp each pose with the time of its counts."),
                _ when time == Ticks[0].Time && !Agree(pose, default, 0) => (FindingKind.StartOffset,
                    "The driver's first pose is not at the origin. "
                    + "Take the first counts as the baseline, and start afresh in Begin."),
                _ => null,
            };
            if (fault is var (kind, message))
            {
                return (kind, time, message);
            }
        }

        return null;
    }

    private double? FirstDeparture(Spool<Pose> output, IntegrationRule rule, int delay)
    {
        var (travelled, before) = (0.0, default(Pose));
        foreach (var (expected, given) in Ticks.Integrate(Kinematics, rule).Zip(output.Skip(delay)))
        {
            travelled += expected.DistanceTo(before) + Math.Abs(expected.Heading - before.Heading) * _drivetrain.Track;
            before = expected;
            if (!Agree(expected, given, travelled))
            {
                return given.Time;
            }
        }

        return null;
    }

    private void NameFault(Spool<Pose> output)
    {
        var rules = Enum.GetValues<IntegrationRule>();
        var departure = rules.Max(rule => FirstDeparture(output, rule, delay: 0))!.Value;
        var delay = Enumerable.Range(1, Math.Min(MaxDelay, output.Count / 4))
            .FirstOrDefault(samples => rules.Any(rule => FirstDeparture(output, rule, samples) is null));
        if (delay > 0)
        {
            Report(FindingKind.Latency, departure,
                $"The driver's poses are right, but {Count(delay, "sample")} late. Give each pose as soon as its counts come.");
        }
        else if (StepFaults.Find(Ticks, output, Kinematics, _drivetrain.CounterBits) is { } fault)
        {
            Report(fault.Kind, fault.Time, fault.Message);
        }
        else
        {
            var found = new Findings();
            var poses = new TimedSignal(
                new(SignalKind.Odometry, "", ""), output.Select(Sample.Of).ToSpool(), _wheels.Interval, 0, new());
            Blame.OnTheDriver(MotionComparison.OfPoses(_trace.With(_wheels), poses, ReferenceSource.Plugin, found),
                _trace.Profile, found);
            var unnamed = new Finding(Question.Driver, FindingKind.OdometryMismatch, departure,
                $"From {At(departure)} the driver's poses depart from every usual rule of integration, by more than rounding. "
                + "Check its equations.");
            found.InOrder().DefaultIfEmpty(unnamed).ToList()
                .ForEach(finding => Report(finding.Kind, finding.Time, finding.Message));
        }
    }

    private void Report(FindingKind kind, double time, string message) =>
        _trace.Findings.Add(Question.Driver, kind, time, Subject, _occasion + message);
}
