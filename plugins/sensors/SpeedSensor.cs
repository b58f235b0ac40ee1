namespace PiHarness.Plugins.Sensors;

[Plugin("speed", "The body's speed, mapped linearly so that 'low' gives 0 and 'high' gives 1")]
public sealed class SpeedSensor : Sensor
{
    private Signal _speed;
    private Outlet _outlet;

    [Parameter("The speed that reads as 0", Min = -1e6, Max = 1e6)]
    public double Low { get; init; }

    [Parameter("The speed that reads as 1", Min = -1e6, Max = 1e6)]
    public double High { get; init; } = 1;

    public override void Attach(IRig rig)
    {
        if (High <= Low)
        {
            throw new RefusalException("'high' must be above 'low'.");
        }

        _speed = rig.Read(Signals.Speed);
        _outlet = Open(rig, new(rig.Name));
    }

    public override void Step(Agents agents) => _outlet.Emit(agents, (agents[_speed] - Low) * (1 / (High - Low)));
}
