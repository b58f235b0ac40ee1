using PiHarness.Plugins.Tasks.Routes;

namespace PiHarness.Plugins.Tasks;

/// <summary>
/// Everything here is in metres and seconds, and is converted to the model's own scale. What disturbs the way out belongs to
/// the route, and not to a sensor, so that every model meets the very same disturbance.
/// </summary>
[Plugin("journey", "Be carried along a route in metres, at the model's own scale, then steer home")]
public sealed class JourneyTask : CarriedTask
{
    private const int MeanderLegs = 20;
    private const double MeanderTurn = 35 * Degree, LeastShareFromHome = 0.3;

    /// <summary>A pause is a leg so slow that it goes nowhere, so that it too can end in the middle of a step.</summary>
    private const double Standstill = 1e-14;

    private RouteTable? _routes;
    private Whereabouts _whereabouts;
    private Signal _startX, _startY;

    [Parameter("A table with the columns x and y, and optionally t and route (a number that changes where a new route starts)")]
    public Table? Points { get; init; }

    [Parameter("Keep the seconds of the points' column t. Otherwise they are rescaled to a mean walking speed of 1 m/s")]
    public bool RealTime { get; init; }

    [Parameter("Or routes as lists: a length, a turn in degrees, a length and so on", Min = -1e7, Max = 1e7)]
    public IReadOnlyList<IReadOnlyList<double>> Legs { get; init; } = [];

    [Parameter("Without either, the length of a random meander", Unit = "m", Min = 1e-3, Max = 1e7)]
    public double Length { get; init; } = 15;

    [Parameter("Deviation of the compass' Gaussian error on the way out", Unit = "°", Min = 0, Max = 180)]
    public double HeadingNoise { get; init; }

    [Parameter("Half-width of a uniform change of speed on the way out, as a share", Min = 0, Max = 0.99)]
    public double SpeedVariation { get; init; }

    [Parameter("How far the agent walks before those two are drawn anew", Unit = "m", Min = 1e-3, Max = 1e7)]
    public double Spacing { get; init; } = 0.5;

    [Parameter("How long it is held still before its release", Unit = "s", Min = 0, Max = 1e7)]
    public double Hold { get; init; }

    [Parameter("End the trial at the release, if the model has a readout")]
    public bool TrustReadout { get; init; }

    [Parameter("Turn a model without a readout until home is no farther to its side", Unit = "°", Min = 0, Max = 180)]
    public double MaxBearing { get; init; } = 180;

    public override int Routes => _routes?.Count ?? Legs.Count;

    public override void Attach(IRig rig)
    {
        if (Points is not null && Legs.Count > 0)
        {
            throw new RefusalException("'points' and 'legs' both give the routes. Remove one.");
        }

        if (Legs.Any(route => route.Count % 2 == 0 || route.Where((_, index) => index % 2 == 0).Any(length => length < 0)))
        {
            throw new RefusalException("a route in 'legs' starts and ends with a length, and no length is negative.");
        }

        base.Attach(rig);
        (Scale, _routes, _whereabouts) = (rig.Scale, Points is null ? null : new(Points), new(rig));
        (_startX, _startY) = (rig.Write(Signals.StartX), rig.Write(Signals.StartY));
    }

    public override void Step(Agents agents)
    {
        _whereabouts.Watch(agents);
        base.Step(agents);
    }

    protected override IEnumerable<Leg> Plan(Agent agent, Trial trial)
    {
        var route = _routes?.Of(trial, RealTime) ?? (Legs.Count > 0 ? Listed(Legs[trial.Index % Legs.Count]) : Meander(trial));
        if (HeadingNoise > 0 || SpeedVariation > 0)
        {
            // The agent walks the route that its compass reports, from wherever makes that end at the true route's end.
            var end = Stretch.Sum(route);
            route = Disturbed(route, trial);
            var believed = Stretch.Sum(route);
            (agent[_startX], agent[_startY]) = ((end.X - believed.X) / Scale.Length, (end.Y - believed.Y) / Scale.Length);
        }

        var scaled = route.Append(new(0, 0, Hold)).Where(piece => piece.Time > 0)
            .Select(piece => new Stretch(piece.X / Scale.Length, piece.Y / Scale.Length, piece.Time / Scale.Time));
        return LegsOf(Strides.Of(scaled, Scale.Step));
    }

    // With home straight behind it, a network may turn neither way, however well it knows where home is.
    protected override double? BearingAtRelease(Agent agent, double bearing) =>
        Math.Abs(bearing) > MaxBearing && !_whereabouts.HasReadout(agent) ? Math.CopySign(MaxBearing, bearing) : null;

    protected override bool Released(Agent agent, double timeLimit) => !(_whereabouts.Release(agent, timeLimit) && TrustReadout);

    protected override void Ended(Agent agent) => _whereabouts.Conclude(agent);

    private static IEnumerable<Leg> LegsOf(IEnumerable<Stretch> route)
    {
        var heading = 0.0;
        foreach (var piece in route)
        {
            var isPause = piece.Distance <= Standstill * piece.Time;
            heading = isPause ? heading : Atan2(piece.Y, piece.X);
            yield return isPause
                ? new(heading, Standstill * piece.Time, Standstill)
                : new(heading, piece.Distance, piece.Distance / piece.Time);
        }
    }

    private static List<Stretch> Listed(IReadOnlyList<double> route)
    {
        var heading = 0.0;
        return [.. route.Prepend(0).Chunk(2).Select(leg => Stretch.Along(heading += leg[0] * Degree, leg[1]))];
    }

    private List<Stretch> Meander(Trial trial)
    {
        var random = trial.Key.Derive("meander").Open();
        while (true)
        {
            var heading = random.Uniform(-Pi, Pi);
            List<Stretch> route =
            [
                .. Enumerable.Range(0, MeanderLegs)
                    .Select(_ => Stretch.Along(heading += MeanderTurn * random.Gaussian(), Length / MeanderLegs)),
            ];
            if (Stretch.Sum(route).Distance >= LeastShareFromHome * Length)
            {
                return route;
            }
        }
    }

    private IEnumerable<Stretch> Disturbed(IEnumerable<Stretch> route, Trial trial)
    {
        var random = trial.Key.Derive("disturbance").Open();
        var (sin, cos, speed, ahead) = (0.0, 1.0, 1.0, 0.0);
        foreach (var piece in route)
        {
            for (var left = 1.0; left > 1e-12;)
            {
                if (ahead <= 1e-9 * Spacing)
                {
                    (sin, cos) = SinCos(HeadingNoise * Degree * random.Gaussian());
                    (speed, ahead) = (1 + SpeedVariation * random.Uniform(-1, 1), Spacing);
                }

                var share = Math.Min(left, ahead / piece.Distance);
                var (x, y, time) = piece * share;
                yield return new(x * cos - y * sin, x * sin + y * cos, time / speed);
                (left, ahead) = (left - share, ahead - share * piece.Distance);
            }
        }
    }
}
