using PiHarness.Robots.Sessions;

namespace PiHarness.Robots.Reading;

/// <summary>Takes a trace's signals from what <c>robot record</c> saved.</summary>
internal static class SessionTrace
{
    private static readonly string[] Sides = ["left", "right"];

    public static void Read(RawTrace trace)
    {
        var (file, joints) = (new SessionFile(trace.Path), trace.Kinematics.Joints);
        var sides = joints.Select(joint => Roles.Position(joint).In(trace.Profile.Joints) ?? JointChoice.Find(joint, Sides))
            .Select(side => Array.IndexOf(Sides, side)).ToList();
        var kinematics = trace.Kinematics = trace.Kinematics.Wheels.All(wheel => sides[wheel] >= 0)
            ? new(trace.Profile, sides.ConvertAll(side => side < 0 ? null : $"the {Sides[side]} count"))
            : throw trace.Profile.Drive.Place.Error(
                "a driver's recording has a left and a right wheel, and this drive has others.");
        Sample Joints(double time, double left, double right) =>
            new(time, [.. sides.Select(side => side < 1 ? left : right)]);

        RawSignal wheels = new(SignalKind.Wheels, "counts", "ticks"), commands = new(SignalKind.Commands, "speeds", "m/s");
        RawSignal poses = new(SignalKind.Odometry, "pose", "m, rad"), truth = new(SignalKind.Truth, "truth", "m, rad");
        var hasProximity = false;
        foreach (var (place, entry) in file.Entries())
        {
            trace.Cancellation.ThrowIfCancellationRequested();
            hasProximity |= entry.Proximity is [_, ..];
            if (entry.Counts is [var left, var right])
            {
                wheels.Samples.Add(Joints(entry.Time, left, right) with { Row = place.Line });
            }

            if (entry.Call is DriverCall.Drive or DriverCall.Stop)
            {
                var speeds = entry.Speeds is [var one, var other] ? Joints(0, one, other) : default;
                commands.Samples.Add(Sample.Of(entry.Time, kinematics.MotionOf(speeds)));
            }

            foreach (var (values, signal) in new[] { (entry.Truth, truth), (entry.Pose, poses) })
            {
                if (values is [var x, var y, var heading])
                {
                    signal.Samples.Add(new(entry.Time, x, y, heading) { Row = place.Line });
                }
            }
        }

        (trace.IsSimulated, trace.CommandsHold) = (file.Header.Simulated, double.PositiveInfinity);
        trace.Times.Add("time (s)");
        new[] { wheels, poses, truth, commands }.Where(signal => signal.Samples.Count > 0).ToList().ForEach(trace.Add);
        trace.Skip("the bytes sent and received", "'piharness robot replay' checks them");
        if (hasProximity)
        {
            trace.Skip("proximity", "no check knows where the obstacles stood");
        }

        if (file.IsCutShort)
        {
            var last = wheels.Samples.Count > 0 ? wheels.Samples[^1].Time : 0;
            trace.Findings.Add(Question.Trace, FindingKind.Truncated, last, "file",
                "The recording ends in the middle of a line, and is read up to there. Copy it again.");
        }
    }
}
