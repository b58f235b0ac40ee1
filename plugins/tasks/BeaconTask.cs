namespace PiHarness.Plugins.Tasks;

[Plugin("beacons", "Steer to a few beacons in turn, be held and turned at random, then find the nest unaided (2005)")]
public sealed class BeaconTask : ITask
{
    private const double Unreachable = -1;

    private Signal _running, _x, _y, _time, _elapsed, _startX, _startY, _startHeading, _held, _heldHeading, _pace;
    private Signal _goalX, _goalY, _lit, _fed, _homing, _radius, _deadline;
    private Signal _beacons, _visited, _returned, _homeDistance, _bearing, _goalIntegral, _closest, _miss;
    private Outing[] _outings = [];

    public enum Clock
    {
        /// <summary>At the end of the hold.</summary>
        Release,

        /// <summary>On reaching the last beacon, so that the hold uses up some of the time.</summary>
        Arrival,

        /// <summary>As at the release, but the time that the way out left unused is added.</summary>
        CarryOver,
    }

    [Parameter("Fewest beacons in a trial", Min = 1, Max = 100)]
    public int MinBeacons { get; init; } = 1;

    [Parameter("Most beacons in a trial", Min = 1, Max = 100)]
    public int MaxBeacons { get; init; } = 3;

    [Parameter("Least distance of a beacon from the nest", Unit = "length", Min = 1e-6, Max = 1e6)]
    public double MinDistance { get; init; } = 0.5;

    [Parameter("Greatest distance of a beacon from the nest", Unit = "length", Min = 1e-6, Max = 1e6)]
    public double MaxDistance { get; init; } = 1;

    [Parameter("Fixes the last beacon's distance", Unit = "length", Min = 1e-6, Max = 1e6)]
    public double? Distance { get; init; }

    [Parameter("Fixes the last beacon's direction from the nest", Unit = "°", Min = -360, Max = 360)]
    public double? Bearing { get; init; }

    [Parameter("Successive trials put their last beacon into this many sectors in turn", Min = 1, Max = 1e6)]
    public int Sectors { get; init; } = 10;

    [Parameter("How near counts as at a beacon", Unit = "length", Min = 0, Max = 1e6)]
    public double BeaconRadius { get; init; } = 0.01;

    [Parameter(
        "How near counts as home; 0 removes the nest, so that the agent searches until its time is up",
        Unit = "length", Min = 0, Max = 1e6)]
    public double NestRadius { get; init; } = 0.01;

    [Parameter("Time for the beacons, as a multiple of the direct course at unit speed", Min = 0, Max = 1000)]
    public double OutboundLimit { get; init; } = 2;

    [Parameter("Time for homing, likewise", Min = 0, Max = 1000)]
    public double HomingLimit { get; init; } = 3;

    [Parameter("From when the time for homing is counted")]
    public Clock HomingFrom { get; init; }

    [Parameter("Longest hold at the last beacon", Unit = "time", Min = 0, Max = 1e6)]
    public double MaxHold { get; init; }

    [Parameter("Count the hold in the integral of the distance from the nest, as the paper does")]
    public bool CountHold { get; init; } = true;

    [Parameter("Skip the way out, and start at the last beacon")]
    public bool StartAtLastBeacon { get; init; }

    public void Attach(IRig rig)
    {
        if (MinBeacons > MaxBeacons || MinDistance > MaxDistance)
        {
            throw new RefusalException("'minBeacons' and 'minDistance' must not exceed 'maxBeacons' and 'maxDistance'.");
        }

        _outings = [.. Enumerable.Range(0, rig.LaneCount).Select(_ => new Outing(new (double, double)[MaxBeacons]))];
        (_running, _time, _elapsed) = (rig.Read(Signals.Running), rig.Read(Signals.Time), rig.Read(Signals.Elapsed));
        (_x, _y) = (rig.Read(Signals.X), rig.Read(Signals.Y));
        (_startX, _startY, _startHeading) =
            (rig.Write(Signals.StartX), rig.Write(Signals.StartY), rig.Write(Signals.StartHeading));
        (_held, _heldHeading, _pace) =
            (rig.Write(Signals.Guided), rig.Write(Signals.GuideHeading), rig.Write(Signals.GuidePace, 1));
        (_goalX, _goalY, _lit) = (rig.Write(Signals.BeaconX), rig.Write(Signals.BeaconY), rig.Write(Signals.BeaconLit, 1));
        (_fed, _homing) = (rig.Measure(Signals.Fed, "%"), rig.Write(Signals.Homing));
        (_radius, _deadline, _closest) = (rig.State(BeaconRadius), rig.State(), rig.State());
        (_beacons, _visited, _returned) = (rig.Measure("beacons"), rig.Measure("visited"), rig.Measure("returned", "%"));
        (_homeDistance, _goalIntegral, _miss) =
            (rig.Measure("homeDistance"), rig.Measure("goalIntegral"), rig.Measure("miss", "%", double.NaN));
        _bearing = rig.Measure("bearing", "°");
    }

    public void Reset(Agent agent, Trial trial)
    {
        var random = trial.Key.Derive("beacons").Open();
        var outing = _outings[agent.Lane];
        var count = MinBeacons + random.Below(MaxBeacons - MinBeacons + 1);
        agent[_startHeading] = random.Uniform(-Pi, Pi);
        agent[_heldHeading] = random.Uniform(-Pi, Pi);
        outing.Hold = random.Uniform(0, MaxHold);

        var (x, y, course) = (0.0, 0.0, 0.0);
        for (var beacon = 0; beacon < count; beacon++)
        {
            var (distance, angle) = (random.Uniform(MinDistance, MaxDistance), random.Uniform(0, TwoPi));
            if (beacon == count - 1)
            {
                distance = agent[_homeDistance] = Distance ?? distance;
                angle = Bearing * Degree ?? (trial.Index % Sectors * TwoPi + angle) / Sectors;
                agent[_bearing] = Wrap(angle) / Degree;
            }

            var (sin, cos) = SinCos(angle);
            course += Length(distance * cos - x, distance * sin - y);
            (x, y) = outing.Beacons[beacon] = (distance * cos, distance * sin);
        }

        (agent[_beacons], agent[_deadline]) = (count, OutboundLimit * course);
        (agent[_goalX], agent[_goalY]) = outing.Beacons[0];
        if (StartAtLastBeacon)
        {
            (agent[_startX], agent[_startY], agent[_visited]) = (x, y, count);
            Hold(agent);
        }
    }

    public void Step(Agents agents)
    {
        var distance = Length(agents[_goalX] - agents[_x], agents[_goalY] - agents[_y]);
        agents[_goalIntegral] = MultiplyAdd(distance, agents[_elapsed], agents[_goalIntegral]);
        agents[_closest] = Min(agents[_closest], distance);
        agents.When((distance <= agents[_radius]) | (agents[_time] >= agents[_deadline]), Advance);
    }

    private void Advance(Agent agent)
    {
        var arrived = Length(agent[_goalX] - agent[_x], agent[_goalY] - agent[_y]) <= agent[_radius];
        if (agent[_held] > 0)
        {
            Release(agent);
        }
        else if (agent[_homing] > 0)
        {
            (agent[_returned], agent[_miss], agent[_running]) = (arrived ? 1 : 0, agent[_closest] / agent[_homeDistance], 0);
        }
        else if (!arrived)
        {
            agent[_running] = 0;
        }
        else if (++agent[_visited] < agent[_beacons])
        {
            (agent[_goalX], agent[_goalY]) = _outings[agent.Lane].Beacons[(int)agent[_visited]];
        }
        else
        {
            Hold(agent);
        }
    }

    private void Hold(Agent agent)
    {
        (agent[_goalX], agent[_goalY], agent[_lit], agent[_fed]) = (0, 0, 0, 1);
        (agent[_held], agent[_pace], agent[_radius]) = (1, 0, Unreachable);
        (agent[_goalIntegral], agent[_closest]) = (0, double.PositiveInfinity);
        var outing = _outings[agent.Lane];
        outing.SpareTime = HomingFrom switch
        {
            Clock.Arrival => -outing.Hold,
            Clock.CarryOver => agent[_deadline] - agent[_time],
            _ => 0,
        };
        agent[_deadline] = agent[_time] + outing.Hold;
    }

    private void Release(Agent agent)
    {
        (agent[_held], agent[_pace], agent[_homing]) = (0, 1, 1);
        agent[_goalIntegral] = CountHold ? agent[_goalIntegral] : 0;
        agent[_radius] = NestRadius > 0 ? NestRadius : Unreachable;
        agent[_deadline] = agent[_time] + HomingLimit * agent[_homeDistance] + _outings[agent.Lane].SpareTime;
    }

    private sealed record Outing((double X, double Y)[] Beacons)
    {
        public double Hold { get; set; }

        public double SpareTime { get; set; }
    }
}
