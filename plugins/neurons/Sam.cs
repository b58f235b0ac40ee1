namespace PiHarness.Plugins.Neurons;

/// <summary>
/// The two weights of the paper are kept as one vector w, scaled so that without a leak it is the agent's position.
/// Each step is solved exactly, so the result does not depend on its length.
/// </summary>
[Plugin("sam", "The simplified analytic model: a leaky home vector, and a straight run to where it is zero (2005, Appendix 2)")]
public sealed class Sam : IController
{
    private Senses _senses;
    private Signal _x, _y, _targetX, _targetY, _leak, _food, _fed, _homeX, _homeY, _arrived, _forward, _turn;
    private double _step;

    public enum Scheme
    {
        /// <summary>One leaky integration, out and back (Appendix 3, case 1).</summary>
        Continuous,

        /// <summary>At the food the state is stored and zeroed; home is where it has built up again (case 2).</summary>
        Discontinuous,

        /// <summary>The leak acts on the way out alone (Eqn 9).</summary>
        OutboundLeak,
    }

    [Parameter(
        "Time constant α of the leak; at unit speed, a length",
        Unit = "m", Min = 1e-3, Fitted = true, FittedOn = "turns")]
    public double Alpha { get; init; } = 18.38;

    [Parameter("What happens to the integration at the food")]
    public Scheme Integration { get; init; }

    public double LongestStepAtRest => double.PositiveInfinity;

    public void Attach(IRig rig)
    {
        _senses = new(rig);
        _step = rig.Step;
        _food = Integration == Scheme.Continuous ? default : rig.Read("food");
        (_x, _y) = (rig.Write("memory.x"), rig.Write("memory.y"));
        (_targetX, _targetY, _fed, _leak) = (rig.State(), rig.State(), rig.State(), rig.State(1 / Alpha));
        (_homeX, _homeY, _arrived) = (rig.Write(Signals.HomeX), rig.Write(Signals.HomeY), rig.Write(Signals.Arrived));
        (_forward, _turn) = (rig.Write(Signals.Forward, 1), rig.Write(Signals.Turn));
    }

    public void Step(Agents agents)
    {
        if (Integration != Scheme.Continuous)
        {
            TakeFood(agents, agents[_food] - agents[_fed] > 0.5);
        }

        var (headingX, headingY) = _senses.Heading(agents);
        Integrate(agents, headingX, headingY);
        Steer(agents, headingX, headingY);
    }

    private void TakeFood(Agents agents, Mask now)
    {
        void Set(Signal signal, Lanes value) => agents[signal] = Where(now, value, agents[signal]);

        Set(_fed, 1);
        if (Integration == Scheme.OutboundLeak)
        {
            Set(_leak, 0);
            return;
        }

        // Inverting the compass and aiming for the stored state is the same as aiming for its negative.
        Set(_targetX, -agents[_x]);
        Set(_targetY, -agents[_y]);
        Set(_x, 0);
        Set(_y, 0);
    }

    /// <summary>Eqns 11 and 12: dw/dt = S C − w/α, at constant velocity over the step.</summary>
    private void Integrate(Agents agents, Lanes headingX, Lanes headingY)
    {
        var (leak, speed) = (agents[_leak], _senses.Speed(agents));
        var span = Leak.Span(_senses.Elapsed(agents), leak);
        agents[_x] += span * (speed * headingX - leak * agents[_x]);
        agents[_y] += span * (speed * headingY - leak * agents[_y]);
    }

    private void Steer(Agents agents, Lanes headingX, Lanes headingY)
    {
        var (gapX, gapY) = (agents[_targetX] - agents[_x], agents[_targetY] - agents[_y]);
        var gap = Length(gapX, gapY) + 1e-300;

        // Eqn 13: the time for which it must walk to close the gap, against the leak that remains at the target.
        var drive = Length(headingX, headingY) - agents[_leak] * (agents[_targetX] * gapX + agents[_targetY] * gapY) / gap;
        var unleaked = gap / Max(drive, 1e-9);
        var grown = 1 + agents[_leak] * unleaked;
        var distance = unleaked * Where(grown.Is(1), 1, Log(grown) / (grown - 1));
        agents[_homeX] = gapX * (distance / gap);
        agents[_homeY] = gapY * (distance / gap);
        agents[_arrived] = Where(distance < 1e-3 * _step, 1, 0);

        // Assumptions 1 and 3: phototaxis is perfect, and a turn takes no time.
        var bearing = Atan2(headingX * gapY - headingY * gapX, headingX * gapX + headingY * gapY);
        var seesBeacon = _senses.SeesBeacon(agents);
        agents[_turn] = Where(seesBeacon, _senses.BeaconSide(agents), bearing) / _step;
        agents[_forward] = Where(seesBeacon, 1, Min(distance / _step, 1));
    }
}
