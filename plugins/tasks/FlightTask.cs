using PiHarness.Plugins.Tasks.Routes;

namespace PiHarness.Plugins.Tasks;

/// <summary>Time is in steps. The task sets the heading on the way out, and the thrust throughout.</summary>
[Plugin("flight", "Fly a random route with varying thrust, then steer home for a fixed time (Stone et al. 2017)")]
public sealed class FlightTask : ITask
{
    private const double Concentration = 100, Persistence = 0.4, MaxThrust = 0.15, HomingThrust = 0.1, HomeRange = 20;

    private Signal _running, _x, _y, _guided, _heading, _thrust, _fed, _homing, _path, _lastX, _lastY, _lastClosest;
    private Signal _homeDistance, _closest, _returned, _remaining, _leavingAngle, _releaseX, _releaseY;
    private Flight[] _flights = [];

    [Parameter("Steps on the way out", Min = 2, Max = 1e6)]
    public int Outbound { get; init; } = 1500;

    [Parameter("Steps of homing", Min = 1, Max = 1e6)]
    public int Homing { get; init; } = 1500;

    public void Attach(IRig rig)
    {
        if (rig.Step != 1)
        {
            throw new RefusalException("its time is counted in steps, so it needs a 'step' of 1.");
        }

        _flights = new Flight[rig.LaneCount];
        (_running, _x, _y) = (rig.Read(Signals.Running), rig.Read(Signals.X), rig.Read(Signals.Y));
        (_guided, _heading) = (rig.Write(Signals.Guided, 1), rig.Write(Signals.GuideHeading));
        (_thrust, _fed, _homing) = (rig.Write(Signals.GuidePace), rig.Write(Signals.Fed), rig.Write(Signals.Homing));
        (_path, _lastX, _lastY, _lastClosest) = (rig.State(), rig.State(), rig.State(), rig.State());
        (_releaseX, _releaseY) = (rig.State(), rig.State());
        (_homeDistance, _closest) = (rig.Measure("homeDistance"), rig.Measure("closest"));
        _returned = rig.Measure("returned", "%");
        (_remaining, _leavingAngle) = (rig.Measure("remaining", "%", double.NaN), rig.Measure("leavingAngle", "°", double.NaN));
    }

    public void Reset(Agent agent, Trial trial)
    {
        var random = trial.Key.Derive("flight").Open();
        double[] knots = [.. Enumerable.Range(0, Outbound > 200 ? Outbound / 50 : 4).Select(_ => random.Uniform(0, MaxThrust))];
        _flights[agent.Lane] = new(random, new(knots));
    }

    public void Step(Agents agents) => agents.When(agents[_running] > 0, Advance);

    /// <summary>By rejection from a Gaussian, which bounds the density since 1 − cos x ≥ 2x²/π² within ±π.</summary>
    private static double VonMises(RandomSource random)
    {
        while (true)
        {
            var draw = random.Gaussian();
            var angle = draw * Pi / (2 * Sqrt(Concentration));
            if (Abs(angle) <= Pi && random.Chance(Exp(Concentration * (Cos(angle) - 1) + draw * draw / 2)))
            {
                return angle;
            }
        }
    }

    private void Advance(Agent agent)
    {
        var flight = _flights[agent.Lane];
        if (++flight.Steps < Outbound)
        {
            agent[_heading] += flight.Turn = VonMises(flight.Random) + Persistence * flight.Turn;
            agent[_thrust] = flight.Thrust.At(flight.Steps / (Outbound - 1.0));
        }
        else if (flight.Steps == Outbound)
        {
            (agent[_guided], agent[_thrust], agent[_fed], agent[_homing]) = (0, HomingThrust, 1, 1);
            (agent[_releaseX], agent[_releaseY]) = (agent[_x], agent[_y]);
            agent[_closest] = agent[_homeDistance] = Length(agent[_x], agent[_y]);
        }
        else
        {
            Measure(agent, isLast: flight.Steps == Outbound + Homing);
        }

        (agent[_lastX], agent[_lastY], agent[_lastClosest]) = (agent[_x], agent[_y], agent[_closest]);
    }

    private void Measure(Agent agent, bool isLast)
    {
        var (x, y, direct) = (agent[_x], agent[_y], agent[_homeDistance]);
        var stride = Length(x - agent[_lastX], y - agent[_lastY]);
        agent[_closest] = Math.Min(agent[_closest], Length(x, y));

        // What remains of the distance when the path has become as long as the direct course.
        var beyond = (agent[_path] += stride) - direct;
        if (double.IsNaN(agent[_remaining]) && (beyond >= 0 || isLast))
        {
            var back = beyond > 0 ? beyond / stride : 0;
            agent[_remaining] = (agent[_closest] + back * (agent[_lastClosest] - agent[_closest])) / direct;
        }

        var (awayX, awayY) = (x - agent[_releaseX], y - agent[_releaseY]);
        if (double.IsNaN(agent[_leavingAngle]) && Length(awayX, awayY) > HomeRange)
        {
            agent[_leavingAngle] = HomingMeasures.ErrorOf(awayX, awayY, -agent[_releaseX], -agent[_releaseY]);
        }

        (agent[_returned], agent[_running]) = (agent[_closest] <= HomeRange ? 1 : 0, isLast ? 0 : 1);
    }

    private sealed record Flight(RandomSource Random, Spline Thrust)
    {
        public int Steps { get; set; }

        public double Turn { get; set; }
    }
}
