namespace PiHarness.Robots.Comparing;

/// <summary>What a reference should have seen in a window, under any account of the robot.</summary>
internal sealed class DriveModel
{
    /// <summary>
    /// A prediction is the travel forwards, sideways and in the turn, and then how far each wheel is from the others.
    /// </summary>
    public const int Forward = 0, Turn = 2, Spare = 3;

    private readonly bool _seesSideways;
    private Pose _marker;

    /// <param name="marker">Where on the robot a reference of positions alone sits.</param>
    public DriveModel(Kinematics kinematics, ReferenceSource source, Pose marker)
    {
        (Kinematics, Source, _marker) = (kinematics, source, marker);
        _seesSideways = source.Shows == Shows.Poses && kinematics.GoesSideways;

        // A driver works from the same wheels, so whether they agree with each other says nothing about it.
        Width = Spare + (source.Question != Question.Driver && kinematics.HasSpareWheels ? kinematics.Wheels.Length : 0);
        var (all, wirings) = (Dimension.AllOf(kinematics).ToList(), Wiring.AllOf(kinematics).ToList());
        var trials = kinematics.TrialSteps.ToList();
        string Signature(IEnumerable<double> values) =>
            string.Join(' ', values.Select(value => Math.Round(1e9 * value / kinematics.Lever) + 0.0));
        string Effect(Wiring wiring, Dimension? changed) => Signature(trials.SelectMany(step => Predict(
            new(0, [step, trials[1]], default) { Lever = kinematics.Lever, FirstChord = 1 },
            new(kinematics, all, wiring, all, [.. all.Select(dimension => dimension == changed ? 1.1 : 1)]))));
        string Joints(Wiring wiring) => Signature(trials.SelectMany(step =>
            new FaultHypothesis(kinematics, [], wiring, [], []).Joints(step).Values.ToArray()));

        // What changes nothing is no fault. But a miswiring that only this reference cannot see stays, to be reported as unseen.
        Dimensions = all.FindAll(dimension => Effect(wirings[0], dimension) != Effect(wirings[0], null));
        Wirings = [.. wirings.DistinctBy(wiring => source.Question == Question.World ? Joints(wiring) : Effect(wiring, null))];
    }

    public Kinematics Kinematics { get; }

    public ReferenceSource Source { get; }

    /// <summary>The numbers in one prediction.</summary>
    public int Width { get; }

    public List<Dimension> Dimensions { get; }

    public List<Wiring> Wirings { get; }

    /// <summary>The robot as its profile has it.</summary>
    public FaultHypothesis Profile => Account(Wirings[0], []);

    public DriveModel With(Pose marker)
    {
        var other = (DriveModel)MemberwiseClone();
        other._marker = marker;
        return other;
    }

    /// <summary>With every gain at 1.</summary>
    public FaultHypothesis Account(Wiring wiring, IReadOnlyList<Dimension> faulty) =>
        new(Kinematics, Dimensions, wiring, faulty, [.. Dimensions.Select(_ => 1.0)]);

    /// <summary>In the form of a prediction.</summary>
    public double[] Seen(Window window)
    {
        var seen = new double[Width];
        Put(window.Seen, window, seen);
        return seen;
    }

    public double[] Predict(Window window, FaultHypothesis account)
    {
        var predicted = new double[Width];
        Predict(window, account, predicted);
        return predicted;
    }

    public double[] Errors(Window window, FaultHypothesis account)
    {
        var errors = Predict(window, account);
        Subtract(errors, Seen(window), window);
        return errors;
    }

    /// <summary>The angle between two chords is known only up to whole turns.</summary>
    public void Subtract(Span<double> predicted, ReadOnlySpan<double> seen, Window window)
    {
        for (var part = 0; part < Width; part++)
        {
            predicted[part] -= seen[part];
        }

        var wraps = Source.Shows == Shows.Positions && window.Lever > 0;
        predicted[Turn] = wraps ? Math.IEEERemainder(predicted[Turn], Math.Tau * window.Lever) : predicted[Turn];
    }

    /// <summary>The size of a prediction or an error, as a wheel's travel.</summary>
    public static double SizeOf(ReadOnlySpan<double> parts)
    {
        var spare = 0.0;
        foreach (var part in parts[Spare..])
        {
            spare = Math.Max(spare, Math.Abs(part));
        }

        return Math.Abs(parts[0]) + Math.Abs(parts[1]) + Math.Abs(parts[2]) + spare;
    }

    public void Predict(Window window, FaultHypothesis account, Span<double> predicted)
    {
        predicted.Clear();
        var (sum, pose, bend) = (default(Motion), default(Pose), default(Pose));
        for (var index = 0; index < window.Steps.Length; index++)
        {
            var joints = account.Joints(window.Steps[index]);
            var motion = Kinematics.MotionOf(joints, account.Chassis);
            var fitting = Width > Spare ? Kinematics.JointsFor(motion, account.Chassis) : default;
            for (var part = Spare; part < Width; part++)
            {
                // Or else smaller wheels would always agree better.
                var wheel = Kinematics.Wheels[part - Spare];
                predicted[part] += (joints[wheel] - fitting[wheel]) / account.MeanScale;
            }

            motion = motion with { Sideways = motion.Sideways * account.Sideways };
            sum = new(sum.Forward + motion.Forward, sum.Sideways + motion.Sideways, sum.Turn + motion.Turn);
            pose = Source.Shows == Shows.Positions ? pose.Advance(motion, IntegrationRule.Arc) : pose;
            bend = index < window.FirstChord ? pose : bend;
        }

        Put(Source.Shows == Shows.Positions ? Chords(_marker, _marker.PlacedAt(bend), _marker.PlacedAt(pose)) : sum, window,
            predicted);
    }

    private static Motion Chords(Pose start, Pose bend, Pose end)
    {
        var (x, y, u, v) = (bend.X - start.X, bend.Y - start.Y, end.X - bend.X, end.Y - bend.Y);
        return new(Maths.Length(x, y) + Maths.Length(u, v), 0, Maths.Atan2(x * v - y * u, x * u + y * v));
    }

    private void Put(Motion motion, Window window, Span<double> parts)
    {
        parts[Forward] = Source.Shows is Shows.Poses or Shows.Positions ? motion.Forward : 0;
        parts[1] = _seesSideways ? motion.Sideways : 0;
        parts[Turn] = Source.Shows == Shows.Nothing ? 0 : motion.Turn * window.Lever;
    }
}
