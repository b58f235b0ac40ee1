namespace PiHarness.Plugins.Neurons.Rivals;

/// <summary>The authors' sizes and weights are not known to us, so these are our own.</summary>
[Plugin("wittmann-schwegler", "A ring of cells that holds the home vector as a sine wave (Wittmann and Schwegler 1995)")]
public sealed class WittmannSchwegler : HomeVectorModel
{
    private const double Resting = 0.5, RatePerMetre = 0.005, Sharpness = 2;

    private Ring _ring = new(0);
    private Signal[] _wave = [];
    private Signal _walked;

    [Parameter("Integration starts only after this much of the route", Unit = "m", Min = 0, Max = 1e6, Fitted = true)]
    public double Delay { get; init; }

    [Parameter("Cells in each ring", Min = 3, Max = 360)]
    public int Cells { get; init; } = 36;

    [Parameter("Turn rate for each metre from home", Unit = "1/(s·m)", Min = 0, Max = 1e6)]
    public double Gain { get; init; } = 10;

    protected override void Allocate(IRig rig)
    {
        (_ring, _walked) = (new(Cells), rig.State());
        _wave = _ring.Signals("memory", name => rig.Write(name, Resting));
    }

    protected override (Lanes X, Lanes Y) Integrate(Agents agents, Lanes cos, Lanes sin)
    {
        var stride = Senses.Speed(agents) * Senses.Elapsed(agents);
        var counted = Min(stride, Max((agents[_walked] += stride) - Delay, 0));
        var (bumpX, bumpY) = _ring.Sum(_ring.Project(cos, sin).Select(cosine => Exp(Sharpness * (cosine - 1))));
        var bumpSize = Enumerable.Range(0, Cells).Select(cell => Cos(TwoPi * cell / Cells))
            .Sum(cosine => cosine * Exp(Sharpness * (cosine - 1)));

        // The recurrent weights keep the wave's first harmonic, and the speed gates the compass' bump onto it.
        var (heldX, heldY) = _ring.Sum(_wave.Select(cell => agents[cell] - Resting));
        var gate = counted * (RatePerMetre / bumpSize);
        var (x, y) = (heldX * (2.0 / Cells) + gate * bumpX, heldY * (2.0 / Cells) + gate * bumpY);
        foreach (var (cell, rate) in _wave.Zip(_ring.Project(x, y)))
        {
            agents[cell] = Resting + rate;
        }

        return (x / RatePerMetre, y / RatePerMetre);
    }

    protected override Lanes TurnRate(Lanes range) => Gain * range;
}
