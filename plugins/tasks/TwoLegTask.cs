namespace PiHarness.Plugins.Tasks;

[Plugin("two-legs", "Be carried along a straight or L-shaped channel, then steer home")]
public sealed class TwoLegTask : CarriedTask
{
    [Parameter("Length of the first leg", Unit = "length", Min = 0, Max = 1e7)]
    public double First { get; init; } = 10;

    [Parameter("The turn between the legs, anticlockwise", Unit = "°", Min = -180, Max = 180)]
    public double Turn { get; init; }

    [Parameter("Length of the second leg", Unit = "length", Min = 0, Max = 1e7)]
    public double Second { get; init; }

    [Parameter("Compass direction of the first leg", Unit = "°", Min = -360, Max = 360)]
    public double Direction { get; init; }

    protected override IEnumerable<Leg> Plan(Agent agent, Trial trial) =>
        new Leg[] { new(Direction * Degree, First, 1), new((Direction + Turn) * Degree, Second, 1) }
            .Where(leg => leg.Distance > 0);
}
