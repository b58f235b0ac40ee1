namespace PiHarness.Plugins.Tasks;

/// <summary>
/// Where a model takes home to be, in metres from the release: by its readout, or else where it stops, or else the centre of
/// its search in the last quarter of its time.
/// </summary>
internal readonly struct Whereabouts(IRig rig)
{
    private const double Watched = 0.25;

    private readonly double _metres = rig.Scale.Length;
    private readonly Signal _x = rig.Read(Signals.X), _y = rig.Read(Signals.Y), _time = rig.Read(Signals.Time);
    private readonly Signal _readoutX = rig.Read(Signals.HomeX, double.NaN), _readoutY = rig.Read(Signals.HomeY, double.NaN);
    private readonly Signal _arrived = rig.Read(Signals.Arrived, otherwise: 0);
    private readonly Signal _from = rig.State(double.PositiveInfinity), _sumX = rig.State(), _sumY = rig.State();
    private readonly Signal _count = rig.State(), _endX = rig.State(), _endY = rig.State();
    private readonly Signal _aimX = rig.Measure("aimX", "m"), _aimY = rig.Measure("aimY", "m");
    private readonly Signal _error = rig.Measure("headingError", "°"), _distance = rig.Measure("homingDistance", "m");
    private readonly Signal _trueDistance = rig.Measure("trueDistance", "m"), _aimError = rig.Measure("aimError", "%");

    public bool HasReadout(Agent agent) => !double.IsNaN(agent[_readoutX]);

    /// <returns>Whether the model has a readout.</returns>
    public bool Release(Agent agent, double timeLimit)
    {
        (agent[_endX], agent[_endY]) = (agent[_x], agent[_y]);
        (agent[_aimX], agent[_aimY]) = (agent[_readoutX], agent[_readoutY]);
        agent[_from] = agent[_time] + (1 - Watched) * timeLimit;
        return HasReadout(agent);
    }

    public void Watch(Agents agents)
    {
        var weight = Where(agents[_time] >= agents[_from], 1, 0);
        agents[_sumX] += weight * agents[_x];
        agents[_sumY] += weight * agents[_y];
        agents[_count] += weight;
    }

    public void Conclude(Agent agent)
    {
        var (x, y) = (agent[_aimX], agent[_aimY]);
        if (double.IsNaN(x))
        {
            var stopped = agent[_arrived] > 0 || agent[_count] == 0;
            x = (stopped ? agent[_x] : agent[_sumX] / agent[_count]) - agent[_endX];
            y = (stopped ? agent[_y] : agent[_sumY] / agent[_count]) - agent[_endY];
        }

        (agent[_aimX], agent[_aimY]) = (x * _metres, y * _metres);
        (agent[_distance], agent[_trueDistance]) = (Length(x, y) * _metres, Length(agent[_endX], agent[_endY]) * _metres);
        agent[_aimError] = Length(x + agent[_endX], y + agent[_endY]) / Length(agent[_endX], agent[_endY]);
        agent[_error] = HomingMeasures.ErrorOf(x, y, -agent[_endX], -agent[_endY]);
    }
}
