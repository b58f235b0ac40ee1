namespace PiHarness;

/// <summary>
/// The names that built-in parts share. Home is the origin; angles are in radians, anticlockwise from east; a flag
/// is 1 or 0. A plugin may add signals under any other name.
/// </summary>
public static class Signals
{
    /// <summary>From the host: 1 during a trial. The task sets it to 0 to end the trial.</summary>
    public const string Running = "running";

    /// <summary>From the body: the heading that it believes it has.</summary>
    public const string Heading = "heading";
    public const string HeadingCos = "heading.cos";
    public const string HeadingSin = "heading.sin";

    /// <summary>From the body: its believed speed during the last step.</summary>
    public const string Speed = "body.speed";

    /// <summary>From a body that can slip: its speed towards its left.</summary>
    public const string Sideslip = "body.sideslip";

    /// <summary>
    /// From the body: the turn that the controller asked for, in radians per unit time, whether or not it was obeyed.
    /// </summary>
    public const string Steering = "steering";

    /// <summary>From the body: how long the last step took.</summary>
    public const string Elapsed = "elapsed";

    /// <summary>From the body: the time since the trial began.</summary>
    public const string Time = "time";

    /// <summary>From the body: its true position.</summary>
    public const string X = "x";
    public const string Y = "y";

    /// <summary>From the controller: a share of top speed.</summary>
    public const string Forward = "motor.forward";

    /// <summary>From the controller: two opposed motors, whose difference turns the body anticlockwise.</summary>
    public const string Left = "motor.left";
    public const string Right = "motor.right";

    /// <summary>From a whole model, in place of the two motors: radians per unit time.</summary>
    public const string Turn = "motor.turn";

    /// <summary>From a whole model, if it has a readout: the way that it would walk to get home.</summary>
    public const string HomeX = "home.x";
    public const string HomeY = "home.y";

    /// <summary>From a whole model: a flag that it believes it is home.</summary>
    public const string Arrived = "home.arrived";

    /// <summary>From the task: where the trial starts.</summary>
    public const string StartX = "start.x";
    public const string StartY = "start.y";
    public const string StartHeading = "start.heading";

    /// <summary>
    /// From the task: a flag that the body is to face <see cref="GuideHeading"/> and ignore the controller's motors.
    /// </summary>
    public const string Guided = "guide.on";
    public const string GuideHeading = "guide.heading";

    /// <summary>From the task: a factor on the speed. 0 holds the agent in place.</summary>
    public const string GuidePace = "guide.pace";

    /// <summary>From a protocol: the speed at which to walk, for a body whose pace is something else than its speed.</summary>
    public const string GuideSpeed = "guide.speed";

    /// <summary>From the task: the body cuts its next step short rather than go farther than this.</summary>
    public const string GuideReach = "guide.reach";

    /// <summary>From the task: the beacon, and a flag that it is lit.</summary>
    public const string BeaconX = "goal.x";
    public const string BeaconY = "goal.y";
    public const string BeaconLit = "goal.lit";

    /// <summary>From the task: a flag that the agent has its food.</summary>
    public const string Fed = "fed";

    /// <summary>From the task: a flag that the agent has been released to go home.</summary>
    public const string Homing = "homing";

    /// <summary>From a protocol: the slope of the ground along the way, in radians.</summary>
    public const string Pitch = "body.pitch";

    /// <summary>From a protocol: the seconds since the present release began, and −1 outside one.</summary>
    public const string SinceRelease = "sinceRelease";

    /// <summary>From a protocol: where the nest would be, in metres, had it been displaced with the agent.</summary>
    public const string NestX = "nest.x";
    public const string NestY = "nest.y";
}
