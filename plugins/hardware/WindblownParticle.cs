namespace PiHarness.Plugins.Hardware;

[Plugin("particle", "A mass on a line, pushed by a forward and a reverse motor and dragged by gusts of wind (2003)")]
public sealed class WindblownParticle : IBody
{
    private Signal _forward, _reverse, _fed, _pace, _x, _speed, _time, _wind, _gustEnd;
    private RandomSource[] _weather = [];
    private double _step;

    [Parameter("The force of a motor at full output", Min = 0, Max = 1000)]
    public double Force { get; init; } = 1;

    [Parameter("Drag for each unit of speed through the air", Min = 0, Max = 1000)]
    public double Drag { get; init; } = 1;

    [Parameter("The agent's mass", Min = 1e-3, Max = 1000)]
    public double Mass { get; init; } = 1;

    [Parameter("The mass of the food that it carries", Min = 0, Max = 1000)]
    public double FoodMass { get; init; } = 1;

    [Parameter("The strongest gust, in either direction", Unit = "length/time", Min = 0, Max = 1000)]
    public double Gusts { get; init; } = 1;

    [Parameter("The shortest gust", Unit = "time", Min = 0, Max = 1e6)]
    public double ShortestGust { get; init; } = 0.2;

    [Parameter("The longest gust", Unit = "time", Min = 0, Max = 1e6)]
    public double LongestGust { get; init; } = 20;

    [Parameter("A steady wind until the food is reached", Unit = "length/time", Min = -1000, Max = 1000)]
    public double WindBeforeFood { get; init; }

    [Parameter("A steady wind from then on", Unit = "length/time", Min = -1000, Max = 1000)]
    public double WindAfterFood { get; init; }

    public void Attach(IRig rig)
    {
        if (Drag * rig.Step / Mass > 2)
        {
            throw new RefusalException(
                "Euler's method diverges where 'drag' × 'step' exceeds twice the 'mass'. Shorten the step.");
        }

        (_step, _weather) = (rig.Step, new RandomSource[rig.LaneCount]);
        (_forward, _reverse) = (rig.Motor(new(Signals.Forward)), rig.Motor(new("motor.reverse")));
        (_fed, _pace) = (rig.Read(Signals.Fed, otherwise: 0), rig.Read(Signals.GuidePace, otherwise: 1));
        (_x, _time, _speed) = (rig.Measure(Signals.X), rig.Measure(Signals.Time), rig.Write(Signals.Speed));
        (_wind, _gustEnd) = (rig.Write("wind"), rig.State());
        rig.Write(Signals.Elapsed, rig.Step);
    }

    public void Reset(Agent agent, Trial trial)
    {
        _weather[agent.Lane] = trial.Key.Derive("wind").Open();
        NextGust(agent);
    }

    public void Step(Agents agents)
    {
        Lanes dt = _step, light = _step / Mass, laden = _step / (Mass + FoodMass);
        var fed = agents[_fed] > 0;
        var before = agents[_speed];
        var wind = agents[_wind] + Where(fed, WindAfterFood, WindBeforeFood);
        var force = Force * (agents[_forward] - agents[_reverse]) - Drag * (before - wind);

        // Euler's method for the speed, and then the exact distance under constant acceleration.
        var after = agents[_speed] = agents[_pace] * (before + force * Where(fed, laden, light));
        agents[_x] += agents[_pace] * 0.5 * dt * (before + after);
        agents.When((agents[_time] += dt) >= agents[_gustEnd], NextGust);
    }

    private void NextGust(Agent agent)
    {
        agent[_wind] = _weather[agent.Lane].Uniform(-Gusts, Gusts);
        agent[_gustEnd] += _weather[agent.Lane].Uniform(ShortestGust, LongestGust);
    }
}
