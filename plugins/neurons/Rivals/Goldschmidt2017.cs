namespace PiHarness.Plugins.Neurons.Rivals;

/// <summary>As in the authors' simulator of 2016, which may differ from their paper. It is made for 0.1 m/s.</summary>
[Plugin(
    "goldschmidt-2017",
    "Four rings of cells: heading, gate, memory and decoding (Goldschmidt, Manoonpong and Dasgupta 2017)")]
public sealed class Goldschmidt2017 : HomeVectorModel
{
    private const int Cells = 18;
    private const double DefaultSpeed = 0.1, DefaultStep = 0.1;

    private readonly Ring _ring = new(Cells);
    private Signal[] _memory = [], _cellNoise = [];
    private Signal _headingNoise, _speedNoise;

    public enum Gating
    {
        /// <summary>The authors' choice. It measures distance rightly at their speed alone.</summary>
        Subtractive,

        /// <summary>Linear in the speed. Their code has it, switched off.</summary>
        Multiplicative,
    }

    [Parameter("How the speed gates the heading")]
    public Gating Gate { get; init; }

    [Parameter("The share λ of the memory that leaks in each step", Min = 0, Max = 0.1, Fitted = true)]
    public double Leak { get; init; }

    [Parameter("Level ζ of the noise on the sensed heading and speed", Min = 0, Max = 1)]
    public double SensoryNoise { get; init; }

    [Parameter("Deviation η of the noise on each heading cell", Min = 0, Max = 1)]
    public double CellNoise { get; init; }

    public override ModelScale Scale => new(Length: 1, Time: DefaultSpeed, Step: DefaultStep);

    protected override void Allocate(IRig rig)
    {
        Signal Gaussian(string name, double deviation) => rig.Noise(name, new(NoiseShape.Gaussian, deviation, 0));
        _memory = _ring.Signals("memory", name => rig.Write(name));
        _cellNoise = _ring.Signals("heading", name => Gaussian(name, CellNoise));
        _headingNoise = Gaussian("sensed.heading", TwoPi * SensoryNoise);
        _speedNoise = Gaussian("sensed.speed", DefaultSpeed * SensoryNoise);
    }

    protected override (Lanes X, Lanes Y) Integrate(Agents agents, Lanes cos, Lanes sin)
    {
        var (sensedSin, sensedCos) = SinCos(Atan2(sin, cos) + agents[_headingNoise]);
        var (speed, steps) = (Max(Senses.Speed(agents) + agents[_speedNoise], 0), Senses.Elapsed(agents) / DefaultStep);
        foreach (var (memory, cosine, noise) in _memory.Zip(_ring.Project(sensedCos, sensedSin), _cellNoise))
        {
            var gated = Gate == Gating.Subtractive
                ? Max(speed - ((1 - cosine) / 2 + agents[noise]), 0)
                : speed * Max(cosine + agents[noise], 0);
            agents[memory] = Max(steps * gated + (1 - Leak * steps) * agents[memory], 0);
        }

        var (heldX, heldY) = _ring.Sum(_memory.Select(memory => agents[memory]));
        var decoded = Array.ConvertAll(_ring.Project(heldX, heldY), rate => Max(rate, 0));
        var (x, y) = _ring.Sum(decoded);
        var range = Ring.Total(decoded) * ((Gate == Gating.Subtractive ? 2.41456 : 4 * Pi * DefaultStep) / (Cells * Cells));
        var stretch = range / (Length(x, y) + 1e-300);
        return (x * stretch, y * stretch);
    }

    protected override Lanes TurnRate(Lanes range) => Pi / 2;
}
