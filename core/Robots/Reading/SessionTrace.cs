using PiHarness.Robots.Sessions;

namespace PiHarness.Robots.Reading;

/// <summary>Takes a trace's signals from what <c>robot record</c> saved.</summary>
internal static class SessionTrace
{
    public static void Read(RawTrace trace)
    {
        var file = new SessionFile(trace.Path);
        trace.IsSimulated = file.Header.Simulated;
        foreach (var (_, entry) in file.Entries())
        {
            trace.Cancellation.ThrowIfCancellationRequested();
            if (entry.Counts is [var left, var right])
            {
                trace.Wheels.Add(new(entry.Time, left, right));
            }

            foreach (var (values, poses) in new[] { (entry.Truth, trace.Truth), (entry.Pose, trace.Odometry) })
            {
                if (values is [var x, var y, var heading])
                {
                    poses.Add(new(entry.Time, x, y, heading));
                }
            }
        }

        if (file.IsCutShort)
        {
            trace.Findings.Add(Question.Trace, FindingKind.Truncated, trace.Wheels.Count > 0 ? trace.Wheels[^1].Time : 0, "file",
                "The recording ends in the middle of a line, and is read up to there. Copy it again.");
        }
    }
}
