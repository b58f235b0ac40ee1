namespace PiHarness.Plugins.Tasks;

/// <summary>The agent is led along straight legs while its motors are ignored, and is then released to steer home.</summary>
public abstract class CarriedTask : ITask
{
    private Signal _running, _x, _y, _time, _elapsed, _speed, _arrived, _guided, _guideHeading, _pace, _reach, _fed, _homing;
    private Signal _deadline, _radius, _startHeading;
    private HomingMeasures _measures;
    private IEnumerator<Leg>[] _legs = [];

    public enum StopRule
    {
        /// <summary>When the time is up.</summary>
        Limit,

        /// <summary>Also when the agent reaches the nest.</summary>
        Nest,

        /// <summary>Also when the model says that it has arrived.</summary>
        Arrived,
    }

    [Parameter("Time for homing, as a multiple of the direct course at unit speed", Min = 0, Max = 1000)]
    public double HomingLimit { get; init; } = 2;

    [Parameter("Time for homing on top of that", Unit = "time", Min = 0, Max = 1e9, Role = ParameterRole.Duration)]
    public double Grace { get; init; }

    [Parameter("What ends a trial")]
    public StopRule Stop { get; init; }

    [Parameter("How near counts as home, as a share of the distance at release", Min = 0, Max = 1)]
    public double NestShare { get; init; } = 0.05;

    [Parameter("How near counts as home at least", Unit = "length", Min = 0, Max = 1e6)]
    public double NestRadius { get; init; }

    [Parameter("Turn the agent before its release, so that home lies this far to its left", Unit = "°", Min = -180, Max = 180)]
    public double? ReleaseBearing { get; init; }

    [Parameter("After its release the agent may turn, but not walk")]
    public bool Tethered { get; init; }

    public virtual int Routes => 0;

    /// <summary>The agent's units, where the task's parameters are in metres and seconds.</summary>
    protected ModelScale Scale { get; set; } = new();

    public virtual void Attach(IRig rig)
    {
        _legs = new IEnumerator<Leg>[rig.LaneCount];
        _measures = new(rig);
        (_running, _time, _elapsed) = (rig.Read(Signals.Running), rig.Read(Signals.Time), rig.Read(Signals.Elapsed));
        (_x, _y, _speed) = (rig.Read(Signals.X), rig.Read(Signals.Y), rig.Read(Signals.Speed));
        _arrived = Stop == StopRule.Arrived ? rig.Read(Signals.Arrived, otherwise: 0) : rig.State();
        (_guided, _guideHeading) = (rig.Write(Signals.Guided, 1), rig.Write(Signals.GuideHeading));
        (_pace, _reach) = (rig.Write(Signals.GuidePace, 1), rig.Write(Signals.GuideReach, double.PositiveInfinity));
        (_fed, _homing, _startHeading) = (rig.Write(Signals.Fed), rig.Write(Signals.Homing), rig.Write(Signals.StartHeading));
        (_deadline, _radius) = (rig.State(double.PositiveInfinity), rig.State(-1));
    }

    public void Reset(Agent agent, Trial trial)
    {
        _legs[agent.Lane] = Plan(agent, trial).GetEnumerator();
        NextLeg(agent);
        agent[_startHeading] = agent[_guideHeading];
    }

    public virtual void Step(Agents agents)
    {
        // A step that was cut short leaves a rounding error of the leg, and no more.
        var stride = agents[_speed] * agents[_elapsed];
        var due = ((agents[_reach] -= stride) <= 1e-9 * stride) | (agents[_time] >= agents[_deadline]);
        var homing = agents[_homing] > 0;
        var distance = _measures.Observe(agents, homing);
        agents.When(due | (homing & ((distance <= agents[_radius]) | (agents[_arrived] > 0))), Advance);
    }

    /// <summary>The legs of one trial, from the nest.</summary>
    protected abstract IEnumerable<Leg> Plan(Agent agent, Trial trial);

    /// <param name="bearing">How far to its left home lies at the end of the route, in degrees.</param>
    /// <returns>How far it is to lie at the release. Null leaves the agent as it stands.</returns>
    protected virtual double? BearingAtRelease(Agent agent, double bearing) => null;

    /// <returns>Whether the trial is to go on.</returns>
    protected virtual bool Released(Agent agent, double timeLimit) => true;

    protected virtual void Ended(Agent agent)
    {
    }

    private void Advance(Agent agent)
    {
        if (agent[_homing] > 0)
        {
            _measures.Finish(agent, NestRadiusOf(agent));
            Ended(agent);
            agent[_running] = 0;
        }
        else if (agent[_fed] > 0)
        {
            Release(agent);
        }
        else
        {
            NextLeg(agent);
        }
    }

    private void NextLeg(Agent agent)
    {
        var legs = _legs[agent.Lane];
        if (legs.MoveNext())
        {
            (agent[_guideHeading], agent[_reach], agent[_pace]) = legs.Current;
            return;
        }

        (agent[_fed], agent[_reach]) = (1, double.PositiveInfinity);
        _measures.ReachEnd(agent);
        if ((ReleaseBearing ?? BearingAtRelease(agent, HomeBearing(agent))) is { } bearing)
        {
            // One step on the spot, in which the sensors meet the new heading.
            agent[_guideHeading] = Atan2(-agent[_y], -agent[_x]) - bearing * Degree;
            (agent[_pace], agent[_deadline]) = (0, agent[_time]);
        }
        else
        {
            Release(agent);
        }
    }

    private void Release(Agent agent)
    {
        (agent[_guided], agent[_homing], agent[_pace]) = (0, 1, Tethered ? 0 : Scale.Time / Scale.Length);
        var (course, grace) = (HomingLimit * _measures.HomeDistance(agent) * Scale.Length / Scale.Time, Grace / Scale.Time);
        agent[_deadline] = Released(agent, course + grace) ? agent[_time] + course + grace : agent[_time];
        agent[_radius] = Stop == StopRule.Nest ? NestRadiusOf(agent) : -1;
    }

    private double HomeBearing(Agent agent) => Wrap(Atan2(-agent[_y], -agent[_x]) - agent[_guideHeading]) / Degree;

    private double NestRadiusOf(Agent agent) =>
        Math.Max(NestRadius / Scale.Length, NestShare * _measures.HomeDistance(agent));

    /// <param name="Pace">A factor on the body's speed.</param>
    protected readonly record struct Leg(double Heading, double Distance, double Pace)
    {
        public static Leg By(double dx, double dy, double pace = 1) => new(Atan2(dy, dx), Length(dx, dy), pace);
    }
}
