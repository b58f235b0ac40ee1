using PiHarness.Plugins.Tasks.Routes;

namespace PiHarness.Plugins.Tasks;

[Plugin("route", "Be carried along given routes, one for each trial in turn, then steer home. Home is a route's first point")]
public sealed class RouteTask : CarriedTask
{
    private RouteTable? _routes;

    [Parameter(RouteTable.Columns)]
    public required Table Points { get; init; }

    public override void Attach(IRig rig)
    {
        base.Attach(rig);
        _routes = new(Points);
    }

    protected override IEnumerable<Leg> Plan(Agent agent, Trial trial) => LegsOf(_routes!.Of(trial));
}
