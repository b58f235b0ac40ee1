namespace PiHarness.Plugins.Neurons.Rivals;

/// <summary>
/// As in the authors' simulator, in the variant with pontine cells. Time is in steps. The readout is the one that
/// the simulator decodes, and plays no part in steering. The memory balances its drain at half a unit of length for each
/// step, and ranges over some hundreds of units.
/// </summary>
[Plugin("stone-2017", "The central complex of the bee: compass, speed, memory and steering cells (Stone et al. 2017)")]
public sealed class Stone2017 : IController
{
    private const int Columns = 8;
    private const double MemoryGain = 0.0025, Drain = 0.125, TurnGain = 0.25;

    private static readonly string[] SidedCells = ["tl2", "cl1", "cpu4", "pontine", "cpu1"];

    private readonly Ring _ring = new(Columns);
    private Senses _senses;
    private Hemisphere[] _sides = [];
    private Signal[] _tb1 = [], _tb1Noise = [];
    private Signal _sideslip, _turn, _homeX, _homeY;
    private double _step;

    [Parameter("Deviation of the Gaussian noise on each cell's rate, new in every step", Min = 0, Max = 10)]
    public double Noise { get; init; } = 0.1;

    public ModelScale Scale => new(Length: 0.04, Time: 0.02, Step: 1);

    public void Attach(IRig rig)
    {
        Signal Gaussian(string name) => rig.Noise(name, new(NoiseShape.Gaussian, Noise, 0));
        Hemisphere NewSide(string side) => new(
            _ring.Signals($"memory.{side}", name => rig.Write(name, 0.5)),
            Gaussian($"tn2.{side}"),
            SidedCells.ToDictionary(cells => cells, cells => _ring.Signals($"{cells}.{side}", Gaussian)));

        (_senses, _step, _sideslip, _turn) = (new(rig), rig.Step, rig.Read("sideslip", otherwise: 0), rig.Write(Signals.Turn));
        (_tb1, _tb1Noise) = (_ring.Signals("tb1", name => rig.Write(name)), _ring.Signals("tb1", Gaussian));
        (_homeX, _homeY) = (rig.Write(Signals.HomeX), rig.Write(Signals.HomeY));
        _sides = [NewSide("a"), NewSide("b")];
    }

    public void Step(Agents agents)
    {
        var tb1 = Compass(agents);
        var (forward, leftward) = (_senses.Speed(agents), agents[_sideslip]);
        var fromA = Remember(agents, _sides[0], (forward + leftward) * Sqrt(0.5), tb1);
        var fromB = Remember(agents, _sides[1], (forward - leftward) * Sqrt(0.5), tb1);

        // Each side steers by the other's memory, one column aside, less the pontine cell of the opposite column.
        Lanes Cpu1(Hemisphere side, (Lanes[] Cpu4, Lanes[] Pontine) other, int shift)
        {
            Lanes Memory(int column) => other.Cpu4[column % Columns] - other.Pontine[(column + 4) % Columns];
            return Ring.Total(Rates(agents, side.Noise["cpu1"], 7.5, -1, column => 0.5 * Memory(column + shift) - tb1[column]));
        }

        var turn = TurnGain * (Cpu1(_sides[0], fromB, shift: Columns - 1) - Cpu1(_sides[1], fromA, shift: 1));
        agents[_turn] = Where(_senses.SeesBeacon(agents), _senses.BeaconSide(agents), turn) / _step;
        (agents[_homeX], agents[_homeY]) = Decode(agents);
    }

    private static Lanes[] Rates(Agents agents, Signal[] noise, double slope, double bias, Func<int, Lanes> input) =>
        [.. noise.Select((own, column) => Clamp(Sigmoid(slope * input(column) - bias) + agents[own], 0, 1))];

    /// <summary>
    /// Each side's memory is turned by one column, which undoes the 45° of its flow. Their sum is one sinusoid.
    /// </summary>
    private (Lanes X, Lanes Y) Decode(Agents agents)
    {
        var (x, y) = _ring.Sum(Enumerable.Range(0, Columns).Select(column =>
            agents[_sides[0].Memory[(column + Columns - 1) % Columns]] + agents[_sides[1].Memory[(column + 1) % Columns]]));
        return (x * _step / (-2 * MemoryGain), y * _step / (-2 * MemoryGain));
    }

    private Lanes[] Compass(Agents agents)
    {
        var (cos, sin) = _senses.Heading(agents);
        var cosines = _ring.Project(cos, sin);
        var cl1 = Array.ConvertAll(_sides, side =>
        {
            var tl2 = Rates(agents, side.Noise["tl2"], 6.8, 3, column => cosines[column]);
            return Rates(agents, side.Noise["cl1"], 3, -0.5, column => -tl2[column]);
        });

        // TB1 cells inhibit each other with the weights (1 − cos(φi − φj)) / 2.
        var old = Array.ConvertAll(_tb1, cell => agents[cell]);
        var ((x, y), total) = (_ring.Sum(old), Ring.Total(old));
        var alike = _ring.Project(x, y);
        var tb1 = Rates(
            agents, _tb1Noise, 5, 0, column => 0.667 * (cl1[0][column] + cl1[1][column]) - 0.333 * (total - alike[column]) / 2);
        foreach (var (cell, rate) in _tb1.Zip(tb1))
        {
            agents[cell] = rate;
        }

        return tb1;
    }

    /// <param name="flow">The speed along this side's axis, 45° from the heading.</param>
    private (Lanes[] Cpu4, Lanes[] Pontine) Remember(Agents agents, Hemisphere side, Lanes flow, Lanes[] tb1)
    {
        var (tn2, steps) = (Clamp(flow + agents[side.SpeedNoise], 0, 1), _senses.Elapsed(agents) / _step);
        foreach (var (memory, inhibition) in side.Memory.Zip(tb1))
        {
            agents[memory] = Clamp(agents[memory] + MemoryGain * steps * (Clamp(tn2 - inhibition, 0, 1) - Drain), 0, 1);
        }

        var cpu4 = Rates(agents, side.Noise["cpu4"], 5, 2.5, column => agents[side.Memory[column]]);
        return (cpu4, Rates(agents, side.Noise["pontine"], 5, 2.5, column => cpu4[column]));
    }

    /// <param name="Noise">By the kind of cell.</param>
    private sealed record Hemisphere(Signal[] Memory, Signal SpeedNoise, Dictionary<string, Signal[]> Noise);
}
