using PiHarness.Robots.Cleaning;
using PiHarness.Robots.Comparing;
using PiHarness.Robots.Reading;

namespace PiHarness.Robots.Checks;

/// <summary>
/// Holds the speeds that a driver reports against the change in its own poses, or in its own joints' positions.
/// </summary>
internal sealed class VelocityCheck(CleanedTrace trace)
{
    /// <summary>Both come from the same counts, so only smoothing and sampling part them.</summary>
    private const double MaxScaleError = 0.05, MaxUnexplained = 0.35;

    /// <summary>A driver may report a rolling mean, which lags by up to this many seconds.</summary>
    private static readonly double[] Lags = [0, 0.1, 0.25, 0.5];

    private static readonly string[] Parts = ["forward speed", "speed to the side", "turn rate"];

    public List<string> Summaries { get; } = [];

    public List<Figure> Figures { get; } = [];

    /// <param name="poses">The recorded odometry in metres, and the totals of its motion.</param>
    /// <param name="arePosesAtFault">Then a twist that agrees with the wheels is right.</param>
    public void CheckTwist((TimedSignal Signal, Travel Motion)? poses, bool arePosesAtFault)
    {
        if (trace[SignalKind.Twist] is not { Samples.Count: >= 2 } twist || (poses is null && !trace.HasWheels))
        {
            return;
        }

        if (trace.Raw[SignalKind.Odometry] is { IsMixed: true })
        {
            twist.Raw.Excuse = "the odometry has two sources, and twists cannot be told apart by their values";
            return;
        }

        var (said, lever) = (Travel.Of(twist, Odometry.Gained), trace.Kinematics.Lever);
        double[] Lengths(Sample change) => [change[0], change[1], change[2] * lever];
        var (name, done) = poses is null || (arePosesAtFault && trace.HasWheels && Faults(said, trace.Motion, Lengths) is [])
            ? ("the wheels", trace.Motion)
            : ("its own poses", poses.Value.Motion);
        var faults = Faults(said, done, Lengths);
        twist.Raw.WasHeldAgainst(name, faults is not null);
        Summaries.AddRange(faults is []
            ? [$"The recorded twist agrees with {name}, to within {Quantity(MaxScaleError, "%")}."]
            : []);
        if (faults is not [_, ..])
        {
            return;
        }

        var isInTheWorld = poses is var (signal, _) && faults.Exists(fault => fault.Part < 2)
            && Faults(said, new Travel(signal), change => [change[0], change[1]]) is [];
        var facts = faults.Where(fault => !isInTheWorld || fault.Part == 2)
            .Select(fault => $"Its {Parts[fault.Part]} {InWords(fault.Slope)}.");
        Report(twist, $"The recorded twist disagrees with {name}. "
            + (isInTheWorld ? "Its speeds are along the world's x and y, and belong in the robot's own frame. " : "")
            + $"{string.Join(' ', facts.Append("Work the twist out from the same steps as the pose."))}");
        Figures.AddRange(faults.Select(fault => TraceFigures.Rates(
            $"twist-{fault.Part + 1}", $"The {Parts[fault.Part]}", new(Parts[fault.Part], fault.Part == 2 ? "rad/s" : "m/s"),
            change => change[fault.Part], [($"by {name}", done), ("in the twist", said)], [])));
    }

    public void CheckWheelSpeeds()
    {
        if (trace.Raw[SignalKind.WheelSpeeds] is not { Excuse: null } raw || raw == trace.Ticks.Raw)
        {
            return;
        }

        var (kinematics, done, agreeing) = (trace.Kinematics, new Travel(trace.Ticks), 0);
        foreach (var wheels in CountedWheels.GroupsOf(raw, kinematics.Wheels))
        {
            // The positions have had the faults of these times reported.
            var samples = CountedWheels.Only(raw, wheels, CountedWheels.Signs(trace.Raw));
            var speeds = new Timeline(raw, new(), trace.TimeScale, trace.Profile.Latency).Mend(samples);
            if (speeds.Samples.Count < 2 || speeds.Samples.All(sample => sample.Largest == 0))
            {
                raw.Excuse = "it is zero or NaN throughout, as if it were not filled in";
                continue;
            }

            var said = Travel.Of(speeds, Odometry.Gained);
            var faults = Faults(said, done, change => Array.ConvertAll(wheels, wheel => change[wheel] * kinematics.Tick(wheel)));
            raw.WasHeldAgainst("the wheels", faults is not null);
            agreeing += faults is [] ? wheels.Length : 0;
            if (faults is [var first, ..])
            {
                var facts = faults.Select(fault => $"That of {kinematics.NameOf(wheels[fault.Part])} {InWords(fault.Slope)}.");
                Report(speeds, $"The wheels' velocities disagree with their own positions. {string.Join(' ', facts)} "
                    + "Give each in the unit of its position, for each second.");
                Figures.Add(TraceFigures.Rates(
                    $"velocity-{wheels[first.Part] + 1}", $"The velocity of {kinematics.NameOf(wheels[first.Part])}",
                    new("speed", "m/s"),
                    change => change[wheels[first.Part]] * kinematics.Tick(wheels[first.Part]),
                    [("by its position", done), ("as reported", said)], []));
            }
        }

        Summaries.AddRange(agreeing == kinematics.Wheels.Length
            ? [$"The wheels' velocities agree with their positions, to within {Quantity(MaxScaleError, "%")}."]
            : []);
    }

    private string InWords(double slope)
    {
        (double Factor, string Cause)[] causes =
        [
            (1 / Maths.Degree, "in degrees"), (60 / Math.Tau, "in rpm"), (1 / Math.Tau, "in turns"), (1000, "in millimetres"),
            (trace.Profile.WheelDiameter / 2, "in metres at the rim"),
            (trace.Ticks.Interval, "for each step and not for each second"),
        ];
        var likely = string.Join(", or ",
            causes.Where(cause => Math.Abs(Math.Log(Math.Abs(slope) / cause.Factor)) < 0.05).Select(cause => cause.Cause));
        return double.IsNaN(slope) ? "does not follow them"
            : Math.Abs(slope + 1) < 2 * MaxScaleError ? "has the wrong sign"
            : $"is {Quantity(Math.Round(slope, 6) + 0.0)} times what they show{(likely == "" ? "" : $", as if {likely}")}";
    }

    /// <param name="lengths">From a change in the totals to its parts, each in metres.</param>
    /// <returns>The parts that disagree, each with its factor or NaN. Null if there is too little motion.</returns>
    private List<(int Part, double Slope)>? Faults(Travel said, Travel done, Func<Sample, double[]> lengths)
    {
        var length = Math.Clamp(done.Duration / 24, 0.5, 2);
        var all = done.Stretches(length, said).Thinned(2000);
        Regression[] FitAt(double lag)
        {
            var fits = Array.ConvertAll(lengths(default), _ => new Regression(1));
            foreach (var (from, to) in all.Where(each => said.Knows(each.From.Time + lag, each.To.Time + lag)))
            {
                var (moved, reported) = (lengths(to - from), lengths(said.Between(from.Time + lag, to.Time + lag)));
                Array.ForEach([.. fits.Index()], fit => fit.Item.Add([moved[fit.Index]], reported[fit.Index]));
            }

            return fits;
        }

        var best =
            Lags.Select(FitAt).Where(fits => fits[0].Count >= 6).MinBy(fits => fits.Sum(fit => fit.SquaredError) / fits[0].Count);
        var motion = best?.Sum(fit => fit.PowerOf(0)) ?? 0;
        if (best is null || motion < best[0].Count * Math.Pow(10 * trace.Tick, 2) || motion < 1e-6)
        {
            return null;
        }

        // A part that holds little of the motion may be all noise, so it is judged by its share of the whole.
        (bool IsOff, double Slope) Judge(Regression fit)
        {
            var (isShown, error) = (fit.PowerOf(0) > 1e-3 * motion, fit.StandardError(0, 0));
            var isLoose = fit.SquaredError > MaxUnexplained * MaxUnexplained * Math.Max(fit.Power, motion / 10);
            return isLoose || (!isShown && fit.Power > 0.02 * motion) ? (true, double.NaN)
                : (isShown && Math.Abs(fit[0] - 1) > MaxScaleError + 4 * error, fit[0]);
        }

        return [.. best.Select(Judge).Index().Where(part => part.Item.IsOff).Select(part => (part.Index, part.Item.Slope))];
    }

    private void Report(TimedSignal signal, string message) =>
        trace.Findings.Add(Question.Driver, FindingKind.VelocityMismatch, signal.Samples[0].Time, signal.Raw.Name, message);
}
