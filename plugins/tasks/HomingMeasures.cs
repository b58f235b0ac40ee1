namespace PiHarness.Plugins.Tasks;

/// <summary>
/// What a carried task records of the way home. Angles are in degrees, anticlockwise from the true direction of home.
/// </summary>
internal readonly struct HomingMeasures(IRig rig)
{
    /// <summary>Nearer than this, rounding decides the direction.</summary>
    private const double Nowhere = 1e-9;

    private readonly Signal _x = rig.Read(Signals.X), _y = rig.Read(Signals.Y), _elapsed = rig.Read(Signals.Elapsed);
    private readonly Signal _cos = rig.Read(Signals.HeadingCos), _sin = rig.Read(Signals.HeadingSin);
    private readonly Signal _homeX = rig.Read(Signals.HomeX, double.NaN), _homeY = rig.Read(Signals.HomeY, double.NaN);
    private readonly Signal _endX = rig.State(), _endY = rig.State(), _homingTime = rig.State(), _closest = rig.State();

    private readonly Signal _homeDistance = rig.Measure("homeDistance");
    private readonly Signal _returned = rig.Measure("returned", "%"), _miss = rig.Measure("miss", "%");
    private readonly Signal _readoutError = rig.Measure("readoutError", "°"), _readoutDistance = rig.Measure("readoutDistance");
    private readonly Signal _walkError = rig.Measure("walkError", "°"), _walkDistance = rig.Measure("walkDistance");
    private readonly Signal _squares = rig.Measure("squareIntegral"), _turnedSquares = rig.Measure("turnedSquareIntegral");
    private readonly Signal _meanDeviation = rig.Measure("meanDeviation", "°"), _bearing = rig.Measure("bearing", "°");

    public double HomeDistance(Agent agent) => agent[_homeDistance];

    public void ReachEnd(Agent agent)
    {
        (agent[_endX], agent[_endY]) = (agent[_x], agent[_y]);
        agent[_closest] = agent[_homeDistance] = Length(agent[_x], agent[_y]);
        agent[_bearing] = Atan2(agent[_y], agent[_x]) / Degree;
        (agent[_readoutError], agent[_readoutDistance]) = AgainstTruth(agent, agent[_homeX], agent[_homeY]);
    }

    /// <summary>Returns the distance from home.</summary>
    public Lanes Observe(Agents agents, Mask homing)
    {
        var (x, y, cos, sin) = (agents[_x], agents[_y], agents[_cos], agents[_sin]);
        var dt = Where(homing, agents[_elapsed], 0);
        var square = x * x + y * y;
        var deviation = Abs(Atan2(x * sin - y * cos, -(x * cos + y * sin)));
        agents[_squares] += square * dt; // 2007, Eqn 6
        agents[_turnedSquares] += square * deviation * dt; // Eqn 7
        agents[_meanDeviation] += deviation * dt;
        agents[_homingTime] += dt;

        var distance = Sqrt(square);
        agents[_closest] = Min(agents[_closest], distance);
        return distance;
    }

    public void Finish(Agent agent, double nestRadius)
    {
        agent[_returned] = agent[_closest] <= nestRadius ? 1 : 0;
        agent[_miss] = agent[_homeDistance] > Nowhere ? agent[_closest] / agent[_homeDistance] : double.NaN;
        agent[_meanDeviation] /= agent[_homingTime] * Degree;
        (agent[_walkError], agent[_walkDistance]) = AgainstTruth(agent, agent[_x] - agent[_endX], agent[_y] - agent[_endY]);
    }

    /// <summary>The angle from the true way home to another, if both lead anywhere.</summary>
    public static double ErrorOf(double x, double y, double trueX, double trueY) =>
        Length(x, y) > Nowhere && Length(trueX, trueY) > Nowhere
            ? Atan2(trueX * y - trueY * x, trueX * x + trueY * y) / Degree
            : double.NaN;

    private (double Error, double Distance) AgainstTruth(Agent agent, double x, double y) =>
        (ErrorOf(x, y, -agent[_endX], -agent[_endY]), Length(x, y));
}
