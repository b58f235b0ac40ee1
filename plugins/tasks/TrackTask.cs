namespace PiHarness.Plugins.Tasks;

[Plugin(
    "track",
    "Run along a line to the food, and signal at the nest: back at the start, or as far again beyond the food (2003)")]
public sealed class TrackTask : ITask
{
    private Signal _running, _x, _time, _signal, _pace, _fed, _food, _goal, _side;
    private Signal _armed, _lowest, _highest, _nearest, _deadline, _release;
    private Signal _nearestFood, _nearestNest, _timeToFood, _fedAt, _signalled, _swing, _error, _returned;
    private Signal _farthest, _farthestFood, _farthestNest, _timeToNest, _home, _early;

    public enum Journey
    {
        TwoWay,
        OneWay,
    }

    [Parameter("Where the nest lies")]
    public Journey Way { get; init; }

    [Parameter("The near end of the food zone", Unit = "length", Min = 1e-3, Max = 1e6)]
    public double Nearest { get; init; } = 5;

    [Parameter("Its far end", Unit = "length", Min = 1e-3, Max = 1e6)]
    public double Farthest { get; init; } = 400;

    [Parameter("Successive trials put their food into this many sections of the zone in turn", Min = 1, Max = 1e6)]
    public int Sections { get; init; } = 5;

    [Parameter("The agent signals when its signal motor rises through this", Min = 0, Max = 1)]
    public double Threshold { get; init; } = 0.5;

    [Parameter("Time allowed, as a multiple of the whole journey at unit speed", Min = 0, Max = 1000)]
    public double Limit { get; init; } = 3;

    [Parameter("Time allowed on top of that", Unit = "time", Min = 0, Max = 1e6, Role = ParameterRole.Duration)]
    public double Grace { get; init; } = 100;

    [Parameter("How long the agent is held at the food", Unit = "time", Min = 0, Max = 1e6, Role = ParameterRole.Duration)]
    public double Hold { get; init; }

    [Parameter("A signal counts as right within this share of the zone's far end", Min = 0, Max = 1)]
    public double Tolerance { get; init; } = 0.05;

    [Parameter(
        "After its first signal the agent goes on until it has passed the nest, and the further terms of 'three-criteria' are "
        + "measured")]
    public bool PlayOut { get; init; }

    public void Attach(IRig rig)
    {
        if (Nearest > Farthest)
        {
            throw new RefusalException("'nearest' must not exceed 'farthest'.");
        }

        (_running, _x, _time, _signal) =
            (rig.Read(Signals.Running), rig.Read(Signals.X), rig.Read(Signals.Time), rig.Motor(new("motor.signal")));
        (_pace, _fed, _food, _side) =
            (rig.Write(Signals.GuidePace, 1), rig.Measure(Signals.Fed, "%"), rig.Measure("foodDistance"), rig.State(1));
        (_goal, _armed, _deadline, _release) = (rig.State(), rig.State(), rig.State(), rig.State());
        (_lowest, _highest, _nearest) =
            (rig.State(double.PositiveInfinity), rig.State(double.NegativeInfinity), rig.State(double.PositiveInfinity));
        (_nearestFood, _nearestNest, _timeToFood) =
            (rig.Measure("nearestFood"), rig.Measure("nearestNest"), rig.Measure("timeToFood", "%", double.NaN));
        (_signalled, _swing, _error) =
            (rig.Measure("signalled", "%"), rig.Measure("signalSwing"), rig.Measure("signalError", "", double.NaN));
        (_returned, _fedAt) = (rig.Measure("returned", "%"), rig.Measure("fedAt", "", double.NaN));
        rig.Measure("zone", "", Farthest);
        if (PlayOut)
        {
            (_farthest, _home, _early) = (rig.State(), rig.Measure("reachedNest", "%"), rig.Measure("signalledEarly", "%"));
            (_farthestFood, _farthestNest, _timeToNest) =
                (rig.Measure("farthestFood"), rig.Measure("farthestNest", "", double.NaN),
                    rig.Measure("timeToNest", "%", double.NaN));
            rig.Measure("zoneLength", "", Farthest - Nearest);
        }
    }

    public void Reset(Agent agent, Trial trial)
    {
        var place = (trial.Index % Sections + trial.Key.Derive("food").Open().Uniform()) / Sections;
        agent[_goal] = agent[_food] = Nearest + place * (Farthest - Nearest);
        agent[_deadline] = Limit * 2 * agent[_food] + Grace + Hold;
    }

    public void Step(Agents agents)
    {
        var (signal, ahead) = (agents[_signal], agents[_side] * (agents[_goal] - agents[_x]));
        agents[_nearest] = Min(agents[_nearest], ahead);
        (agents[_lowest], agents[_highest]) = (Min(agents[_lowest], signal), Max(agents[_highest], signal));
        agents[_pace] = Where(agents[_time] >= agents[_release], 1, 0);

        var signals = (signal > Threshold) & (agents[_armed] > 0);
        agents[_armed] = Where(signal <= Threshold, 1, 0);
        var isOver = signals;
        if (PlayOut)
        {
            agents[_farthest] = Max(agents[_farthest], ahead);
            agents.When((ahead <= 0) & (agents[_fed] > 0) & agents[_home].Is(0), ReachNest);
            isOver = (agents[_signalled] > 0) & (agents[_home] > 0);
        }

        agents.When((ahead <= 0) & agents[_fed].Is(0), Feed);
        agents.When(signals & agents[_signalled].Is(0), NoteSignal);
        agents.When(isOver | (agents[_time] >= agents[_deadline]), Finish);
    }

    private void Feed(Agent agent)
    {
        (agent[_goal], agent[_side]) = Way == Journey.TwoWay ? (0, -1) : (2 * agent[_food], 1);
        (agent[_fed], agent[_nearest], agent[_timeToFood]) = (1, agent[_food], agent[_time] / agent[_deadline]);
        (agent[_fedAt], agent[_release], agent[_pace]) = (agent[_time], agent[_time] + Hold, Hold > 0 ? 0 : 1);
        if (PlayOut)
        {
            (agent[_farthestFood], agent[_farthest]) = (agent[_farthest], 0);
        }
    }

    private void ReachNest(Agent agent) => (agent[_home], agent[_timeToNest]) = (1, agent[_time] / agent[_deadline]);

    /// <summary>The error is positive for a signal that comes late, beyond the nest.</summary>
    private void NoteSignal(Agent agent)
    {
        agent[_signalled] = 1;
        if (agent[_fed] > 0)
        {
            agent[_error] = agent[_side] * (agent[_x] - agent[_goal]);
            agent[_returned] = Abs(agent[_error]) <= Tolerance * Farthest ? 1 : 0;
        }
        else if (PlayOut)
        {
            agent[_early] = 1;
        }
    }

    private void Finish(Agent agent)
    {
        var fed = agent[_fed] > 0;
        (agent[_nearestFood], agent[_nearestNest]) = fed ? (0, Math.Max(0, agent[_nearest])) : (agent[_nearest], double.NaN);
        (agent[_swing], agent[_running]) = (agent[_highest] - agent[_lowest], 0);
        if (PlayOut)
        {
            agent[fed ? _farthestNest : _farthestFood] = agent[_farthest];
        }
    }
}
