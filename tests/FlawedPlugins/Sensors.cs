using PiHarness;

namespace FlawedPlugins;

/// <summary>A sensor whose reading comes from ordinary code, in every step.</summary>
public abstract class HandledSensor : ISensor
{
    private Signal _reading, _time;

    protected double[] ByLane { get; private set; } = [];

    public void Attach(IRig rig) =>
        (_reading, _time, ByLane) = (rig.Input(new(rig.Name)), rig.Read(Signals.Time), new double[rig.LaneCount]);

    public virtual void Reset(Agent agent, Trial trial) => ByLane[agent.Lane] = 0;

    public void Step(Agents agents) => agents.When(agents[_time] >= 0, agent => agent[_reading] = Read(agent.Lane, agent[_time]));

    protected abstract double Read(int lane, double time);
}

[Plugin("sound", "The control: it keeps its state by lane, and clears it")]
public class Sound : HandledSensor
{
    protected override double Read(int lane, double time) => ByLane[lane] += Math.Sqrt(time);
}

[Plugin("leaks", "Keeps one sum for all agents")]
public sealed class Leaks : HandledSensor
{
    private double _sum;

    public override void Reset(Agent agent, Trial trial) => _sum = 0;

    protected override double Read(int lane, double time) => _sum += time;
}

[Plugin("remembers", "Does not clear its state")]
public sealed class Remembers : Sound
{
    public override void Reset(Agent agent, Trial trial)
    {
    }
}

[Plugin("rolls-dice", "Has randomness of its own")]
public sealed class RollsDice : HandledSensor
{
    protected override double Read(int lane, double time) => Random.Shared.NextDouble();
}

[Plugin("reads-clock", "Depends on the year, which no two runs in a row would show")]
public sealed class ReadsClock : HandledSensor
{
    protected override double Read(int lane, double time) => DateTime.UtcNow.Year;
}

[Plugin("counts-instances", "Keeps a static field, which no list of forbidden calls would show")]
public sealed class CountsInstances : HandledSensor
{
    private static int _made;
    private readonly int _number = Interlocked.Increment(ref _made);

    protected override double Read(int lane, double time) => _number;
}

[Plugin("system-sine", "Calls Math.Sin, by way of another type")]
public sealed class SystemSine : HandledSensor
{
    protected override double Read(int lane, double time) => Waves.At(time);
}

[Plugin("zero-over-zero", "Is NaN at one end of its range")]
public sealed class ZeroOverZero : HandledSensor
{
    [Parameter("A width", Min = 0, Max = 1)]
    public double Width { get; init; } = 1;

    protected override double Read(int lane, double time) => Width * time / Width;
}

[Plugin("allocates", "Makes an array in every step")]
public sealed class Allocates : HandledSensor
{
    private double[] _latest = [];

    protected override double Read(int lane, double time) => (_latest = [time, 1]).Length + _latest[0];
}

internal static class Waves
{
    public static double At(double time) => Math.Sin(time);
}
