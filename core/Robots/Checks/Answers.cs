using PiHarness.Robots.Cleaning;
using PiHarness.Robots.Reading;

namespace PiHarness.Robots.Checks;

/// <summary>Answers each question. An answer is "yes" only if what was compared would have shown a fault.</summary>
/// <param name="comparisons">Null if only soundness was asked for.</param>
internal sealed class Answers(CleanedTrace trace, Comparisons? comparisons, IReadOnlyList<Accuracy> accuracies)
{
    /// <summary>Among fewer, a lost sample or a jump does not stand out.</summary>
    private const int MinSamples = 10;

    public IEnumerable<Answer> All => comparisons is not { } done
        ? [Soundness(), .. new[] { Question.Driver, Question.World }
            .Select(question => new Answer(question, Reply.NotChecked, 0, "Only soundness was asked for."))]
        : new[] { Soundness(), OfTheDriver(done), OfTheWorld(done), OfTheImu(done) }.OfType<Answer>();

    private static string Joined(params IEnumerable<string?> parts) =>
        string.Join('\n', parts.Where(part => !string.IsNullOrEmpty(part)));

    private Answer Soundness()
    {
        var (ticks, moves) = (trace.Ticks, trace.Ticks.Samples.Any(total => trace.Kinematics.SizeOf(total) > 0));
        var verdict = ticks.Samples.Count < MinSamples ? "That is too few for a fault to stand out."
            : moves ? $"A gap of {Quantity(Math.Max(1.5 * ticks.Interval, ticks.Interval + 6 * ticks.Jitter), "s")} would have "
                + "shown."
            : "The wheels never move, so their counters go unchecked.";
        return new(Question.Trace, ticks.Samples.Count >= MinSamples && moves ? Reply.Yes : Reply.NotChecked, ticks.Samples.Count,
            $"There are {Count(ticks.Samples.Count, "sample")} of {ticks.Raw.Name}, one every {Quantity(ticks.Interval, "s")}, "
            + $"give or take {Quantity(Math.Round(ticks.Jitter, 6), "s")}. {verdict}");
    }

    private Answer OfTheDriver(Comparisons done)
    {
        var recorded = done.Recorded is { } comparison ? new ComparisonAnswer(comparison, trace.Profile) : null;
        var plugin = done.Driver switch
        {
            null => null,
            { Rule: { } rule } => $"The driver follows the {rule.Word()} rule to within rounding, on the recorded counts and on "
                + "a made-up drive, also across a wrap of its counters. The smallest fault that would have shown: 0.01%."
                + (done.IsDriverOfAnotherRobot
                    ? " But its own dimensions are those of another robot, so they go unchecked."
                    : ""),
            _ => "The driver departs from an independent integration of the same counts.",
        };
        var obeys = done.Commands is { Diagnosis.Chosen.Mistakes: 0, Compared: var (distance, turning) }
            ? $"The wheels do as commanded, to within {Quantity(Comparing.ReferenceSource.Commands.Tolerance, "%")}, over "
                + $"{Quantity(Math.Round(distance, 2), "m")} and {ComparisonAnswer.Degrees(turning)} of turning."
            : !done.Blame.AreCommandsUntold ? null
            : done.Blame.AreCommandsExplained ? $"The commands depart from the wheels much as {done.World!.Source.Name} does."
            : "The wheels depart from the commands, which says nothing of the motors until the wheels are read rightly.";
        var isRight = (done.Blame.AreCommandsExplained || !done.Blame.AreCommandsUntold) && (done.Driver is not null
            ? !done.IsDriverOfAnotherRobot
            : recorded?.IsConclusive == true || done.Blame.DriverMatchesTheWorld);
        var summary = Joined([
            plugin,
            done.Blame.DriverMatchesTheWorld
                ? $"The recorded odometry departs from the profile just as {done.World!.Source.Name} does, so it is the profile "
                    + "that is wrong."
                : null,
            done.Blame.IsDriverUntold
                ? "The recorded odometry departs from the wheels, which says nothing of the driver until they are rewired."
                : recorded?.InWords,
            plugin is null && recorded is null ? "Its poses need --driver, or both wheels and odometry in the recording." : null,
            .. done.Velocities.Summaries, obeys]);
        var samples = (done.Driver?.Output.Count ?? 0) + (done.Recorded?.Poses?.Samples.Count ?? 0);
        return new(Question.Driver, isRight ? Reply.Yes : Reply.NotChecked, samples, summary)
        {
            Coverage = [.. recorded?.Coverage ?? []],
        };
    }

    private Answer OfTheWorld(Comparisons done)
    {
        if (done.World is not { } comparison)
        {
            return new(Question.World, Reply.NotChecked, 0, "It needs ground truth, a gyro or a compass.");
        }

        var world = new ComparisonAnswer(comparison, trace.Profile);
        var (reply, reason) = (world.IsConclusive, done.Blame.IsWorldInDoubt, done.ArePosesAtFault) switch
        {
            (true, true, _) =>
                (Reply.NotChecked, $"The wheels cannot be told by {comparison.Source.Name} until its own fault is mended."),
            (true, _, true) =>
                (Reply.No, "The wheels match it, but the recorded odometry does not, for the driver's fault above."),
            (true, _, _) => (Reply.Yes, null),
            _ => (Reply.NotChecked, (string?)null),
        };
        var errors = accuracies.Select(accuracy =>
            $"Of {accuracy.Of}: APE {Quantity(accuracy.Ape.Position.Rmse, "m")}, RPE "
            + $"{Quantity(accuracy.Rpe.Position.Rmse, "m")}, end error {Quantity(accuracy.EndError, "m")}.");
        var samples = accuracies is [var first, ..] ? first.Ape.Position.Count : comparison.Windows.Reference.Totals.Count;
        return new(Question.World, reply, samples,
            Joined([reason, done.Truth == comparison ? null : done.Truth?.Shortfall, world.InWords, .. errors]))
        {
            Coverage = [.. world.Coverage],
        };
    }

    private Answer? OfTheImu(Comparisons done) =>
        done.Imu.HasSensors
            ? done.Imu.Answer(isInDoubt: done.World != done.Truth && done.World?.Diagnosis is not { Chosen.Mistakes: 0 })
        : trace[SignalKind.Accelerometer] is not null ? new(Question.Imu, Reply.NotChecked, 0, "The IMU gives no turns.")
        : null;
}
