namespace PiHarness.Plugins.Neurons.Rivals;

/// <summary>The approximations of Müller and Wehner (1988, Eqns 1b and 3), with angles in degrees.</summary>
public abstract class PolarModel : HomeVectorModel
{
    [Parameter(
        "The constant k of the cubic that stands in for a sine",
        Unit = "1/°²", Min = 0, Max = 1e-3, Fitted = true, FittedOn = "turns")]
    public double K { get; init; } = 4.009e-5;

    [Parameter("Turn rate while home lies at right angles; the sources give no steering", Unit = "1/s", Min = 0, Max = 1e6)]
    public double Gain { get; init; } = 10;

    /// <summary>The paper prints δ without its absolute value, which left turns need.</summary>
    protected static Lanes Outward(Lanes delta) => 1 - Abs(delta) * (1 / 90.0);

    protected static (Lanes X, Lanes Y) Position(Lanes range, Lanes bearing)
    {
        var (sin, cos) = SinCos(bearing * Degree);
        return (range * cos, range * sin);
    }

    protected Lanes Sideways(Lanes delta) => K * (180 + delta) * (180 - delta) * delta;

    /// <summary>The home vector after one stride, on a heading in radians.</summary>
    protected (Lanes Range, Lanes Bearing) Approximated(Lanes old, Lanes bearing, Lanes heading, Lanes stride)
    {
        bearing = Where(old.Is(0), heading / Degree, bearing);
        var delta = Wrap(heading - bearing * Degree) / Degree;
        var range = old + Outward(delta) * stride;
        bearing += Sideways(delta) * stride / (Max(old, Abs(stride)) + 1e-300) + Where(range < 0, 180, 0);
        return (Abs(range), Wrap(bearing * Degree) / Degree);
    }

    protected override Lanes TurnRate(Lanes range) => Gain;
}
