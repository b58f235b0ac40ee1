namespace PiHarness.Testing.Checks;

/// <summary>For a drive's two equations, which must undo each other.</summary>
internal sealed class DriveChecks(Subject subject) : PluginChecks(subject)
{
    private static readonly Chassis Chassis = new(Track: 0.4, Wheelbase: 0.5);

    /// <summary>Every drive can do these. A spin or a step to the side is beyond some.</summary>
    private static readonly Motion[] Curves = [new(0.01, 0, 0), new(0.01, 0, 0.005), new(-0.02, 0, 0.01)];

    public override Outputs Perform(bool briefly = false) => new(new Output(
        "the motion", [.. Curves.Select(ThereAndBack).SelectMany(back => new[] { back.Forward, back.Sideways, back.Turn })]));

    public override IEnumerable<NamedCheck> Checks() => base.Checks().Prepend(new("inverse", Compares: false, () =>
        Curves.Select(motion => (Motion: motion, Back: ThereAndBack(motion))).Where(pair => !AreNear(pair.Motion, pair.Back))
            .Select(pair => Evidence.Failed(
                $"JointsFor and then MotionOf turn {InWords(pair.Motion)} into {InWords(pair.Back)}. Mend one of the two."))
            .FirstOrDefault(Evidence.Passed("MotionOf undoes JointsFor."))));

    private static bool AreNear(Motion a, Motion b) =>
        Math.Abs(a.Forward - b.Forward) + Math.Abs(a.Sideways - b.Sideways) + Math.Abs(a.Turn - b.Turn) < 1e-9;

    private static string InWords(Motion motion) =>
        $"({string.Join(", ", new[] { motion.Forward, motion.Sideways, motion.Turn }.Select(part => Wording.Quantity(part)))})";

    private Motion ThereAndBack(Motion motion) => Subject.Create<IDrive>().Call(drive =>
    {
        var joints = new double[drive.Joints.Count];
        drive.JointsFor(motion, Chassis, joints);
        return drive.MotionOf(joints, Chassis);
    });
}
