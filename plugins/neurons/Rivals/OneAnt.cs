namespace PiHarness.Plugins.Neurons.Rivals;

/// <summary>
/// Designed by hand, with the twelve results of scenarios/animals in view. It holds a distance and a bearing. It errs on the way
/// out alone, and its search is a walk between random places that lie ever farther round home.
/// </summary>
[Plugin("one-ant", "Our own ant: it errs on the way out, forgets over days, senses its true course, and searches ever wider")]
public sealed class OneAnt : PolarModel
{
    private const double Hour = 3600;

    /// <summary>In metres: this near to a place, it has been there.</summary>
    private const double Near = 0.25;

    private Signal _sideslip, _slope, _food, _range, _bearing, _drift;
    private Signal _trip, _searched, _goalX, _goalY, _drawX, _drawY;

    /// <summary>The leak adds to the error after a turn, so k is fitted anew, and is less than its authors' value.</summary>
    public OneAnt() => K = 3.74e-5;

    [Parameter("Length of the leak on the way out", Unit = "m", Min = 1, FittedOn = "undershoot")]
    public double Leak { get; init; } = 193.6;

    [Parameter("Time in which the bearing's diffusion leaves 1/e of its homeward part", Unit = "h", Min = 1e-3,
        FittedOn = "captivity")]
    public double BearingLife { get; init; } = 60;

    [Parameter("Time in which the distance falls to 1/e", Unit = "h", Min = 1e-3, FittedOn = "captivity")]
    public double DistanceLife { get; init; } = 600;

    [Parameter("Scatter of the search at first, for each metre of the way home", Min = 0, Max = 10)]
    public double Spread { get; init; } = 0.05;

    [Parameter("What each metre of searching adds to that scatter", Min = 0, Max = 1, FittedOn = "lure")]
    public double Widening { get; init; } = 0.01;

    public override ModelScale Scale => new(Step: 0.05);

    public override double LongestStepAtRest => Hour;

    public override IReadOnlyList<string> Memory => ["memory.range"];

    protected override void Allocate(IRig rig)
    {
        Signal Gaussian(string name) => rig.Noise(name, new(NoiseShape.Gaussian, 1, 0));
        (_sideslip, _slope, _food) = (rig.Read("sideslip", otherwise: 0), rig.Read("slope", otherwise: 0), rig.Read("food"));
        (_range, _bearing, _drift) = (rig.Write("memory.range"), rig.Write("memory.bearing"), Gaussian("drift"));
        (_goalX, _goalY, _drawX, _drawY) =
            (rig.Write("search.x"), rig.Write("search.y"), Gaussian("search.x"), Gaussian("search.y"));
        (_trip, _searched) = (rig.State(), rig.State());
    }

    protected override (Lanes Cos, Lanes Sin) Course(Agents agents)
    {
        var (cos, sin) = Senses.Heading(agents);
        var (slipSin, slipCos) = SinCos(Atan2(agents[_sideslip], Senses.Speed(agents)));
        return (cos * slipCos - sin * slipSin, sin * slipCos + cos * slipSin);
    }

    protected override (Lanes X, Lanes Y) Integrate(Agents agents, Lanes cos, Lanes sin)
    {
        var (dt, stride, isFed) = (Senses.Elapsed(agents), Stride(agents), agents[_food] > 0.5);
        var outward = Approximated(agents[_range], agents[_bearing], Atan2(sin, cos), stride);
        var (x, y) = Position(agents[_range], agents[_bearing]);
        (x, y) = (x + stride * cos, y + stride * sin);
        var range = Where(isFed, Length(x, y), outward.Range * (1 - stride * (1 / Leak)));
        var bearing = Where(isFed, Atan2(y, x) / Degree, outward.Bearing);

        agents[_range] = range * Exp(dt * (-1 / (DistanceLife * Hour)));
        agents[_bearing] = bearing + agents[_drift] * Sqrt(dt * (2 / (BearingLife * Hour))) / Degree;
        return Position(agents[_range], agents[_bearing]);
    }

    protected override (Lanes X, Lanes Y) FromGoal(Agents agents, Lanes x, Lanes y)
    {
        var (isFed, isSearching) = (agents[_food] > 0.5, agents[_searched] > 0);
        var hasArrived = isFed & (Length(x - agents[_goalX], y - agents[_goalY]) < Near);
        agents[_trip] = Where(isFed & !isSearching, Max(agents[_trip], agents[_range]), agents[_trip]);
        agents[_searched] += Where(hasArrived | isSearching, Stride(agents), 0);

        var scatter = Spread * agents[_trip] + Widening * agents[_searched];
        agents[_goalX] = Where(hasArrived, scatter * agents[_drawX], agents[_goalX]);
        agents[_goalY] = Where(hasArrived, scatter * agents[_drawY], agents[_goalY]);
        return (x - agents[_goalX], y - agents[_goalY]);
    }

    /// <summary>Over the ground, whichever way it goes.</summary>
    private Lanes Stride(Agents agents) =>
        Length(Senses.Speed(agents), agents[_sideslip]) * Cos(agents[_slope]) * Senses.Elapsed(agents);
}
