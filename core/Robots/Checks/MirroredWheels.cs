namespace PiHarness.Robots.Checks;

/// <summary>The faults by which the wheels turn the robot the wrong way. A sensor of turns cannot tell them apart.</summary>
internal static class MirroredWheels
{
    public static FindingKind[] Kinds(Kinematics kinematics) =>
        kinematics.Steering.Length > 0 ? [FindingKind.ReversedWheel] : [FindingKind.SwappedWheels, FindingKind.ReversedWheel];

    /// <summary>An exchange would hide reversed wheels from the sensor, so their direction is tried first.</summary>
    public static string Test(Kinematics kinematics) =>
        "push the robot forwards. If the wheels then count backwards, list them under 'reversed'. Only if they count forwards, "
        + $"look at {(kinematics.Steering.Length > 0 ? "which way the steering reads" : "which wheel is read as which")}.";
}
