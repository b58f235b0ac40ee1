namespace PiHarness.Testing.Checks;

/// <summary>
/// For a driver's arithmetic. Its bytes need a robot: <c>robot replay</c> and <c>trace validate</c> check the rest.
/// </summary>
internal sealed class OdometerChecks(Subject subject) : PluginChecks(subject)
{
    public override Outputs Perform(bool briefly = false) => Roll(Subject.Create<IOdometer>());

    public override IEnumerable<NamedCheck> Checks() => base.Checks().Prepend(new("reset", Compares: true, () =>
    {
        var odometer = Subject.Create<IOdometer>();
        var first = Roll(odometer);
        return Compare(
            Roll(odometer),
            first,
            "Begin starts it afresh.",
            "after a second Begin, {0}. Let Begin clear the pose and the baseline.");
    }));

    /// <summary>Stands, goes straight, and then curves.</summary>
    private static Outputs Roll(Named<IOdometer> odometer) => odometer.Call(plugin =>
    {
        plugin.Begin((plugin as IDriver)?.Drivetrain ?? new(Track: 0.3, LeftTick: 1e-4, RightTick: 1e-4, CounterBits: 32));
        static WheelCounts Counts(int sample) =>
            new(20 * Math.Max(sample, 2), 20 * Math.Max(sample, 2) + 5 * Math.Max(sample - 9, 0));
        var poses = Enumerable.Range(0, 1000).Select(sample => plugin.Update(0.1 * sample, Counts(sample))).OfType<Pose>();
        return new Outputs(new Output("the pose", [.. poses.SelectMany(pose => new[] { pose.X, pose.Y, pose.Heading })]));
    });
}
