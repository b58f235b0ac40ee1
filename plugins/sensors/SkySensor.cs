namespace PiHarness.Plugins.Sensors;

/// <summary>The eye is level, and brightness cancels in each unit's contrast. A port's direction is its analyser's.</summary>
[Plugin("sky", "Sixty units, NAME.1 to NAME.60, that look up at the sky's pattern of polarisation (Gkanias et al. 2019)")]
public sealed class SkySensor : Sensor
{
    private const double RingSpacing = 0.0895284, MaxDegree = 0.70469, GateCentre = 40 * Degree, GateWidth = 13 * Degree;

    /// <summary>Ring k has 4k units.</summary>
    private static readonly (double Zenith, double Azimuth)[] Units =
        [.. from ring in Enumerable.Range(1, 5)
            from unit in Enumerable.Range(0, 4 * ring)
            select (RingSpacing * ring, TwoPi * (unit + 0.5) / (4 * ring))];

    private Signal _heading;
    private SignalArray _zenith, _zenithSin, _zenithCos, _azimuth, _gate, _gradation, _clear, _response;
    private Outlet[] _outlets = [];

    [Parameter("The sun's height above the horizon", Unit = "°", Min = 1, Max = 89)]
    public double Elevation { get; init; } = 30;

    [Parameter("The sun's direction, anticlockwise from east", Unit = "°", Min = -360, Max = 360)]
    public double Azimuth { get; init; }

    [Parameter("The chance that a unit sees only unpolarised cloud, for a whole trial", Min = 0, Max = 1)]
    public double Cloud { get; init; }

    public override void Attach(IRig rig)
    {
        SignalArray ByZenith(Func<double, double> value) => rig.StateArray([.. Units.Select(unit => value(unit.Zenith))]);
        (_heading, _azimuth) = (rig.Read(Signals.Heading), rig.StateArray([.. Units.Select(unit => unit.Azimuth)]));
        (_zenith, _zenithSin, _zenithCos) = (ByZenith(zenith => zenith), ByZenith(Sin), ByZenith(Cos));
        (_gate, _gradation, _clear, _response) = (ByZenith(Gate), ByZenith(Gradation), ByZenith(_ => 1), ByZenith(_ => 0));
        _outlets = [.. Units.Select((unit, index) =>
            Open(rig, new(FormattableString.Invariant($"{rig.Name}.{index + 1}")) { Direction = unit.Azimuth - Pi / 2 }))];
    }

    public override void Reset(Agent agent, Trial trial)
    {
        var random = trial.Key.Derive("cloud").Open();
        for (var unit = 0; unit < Units.Length; unit++)
        {
            agent[_clear[unit]] = random.Chance(Cloud) ? 0 : 1;
        }
    }

    public override void Step(Agents agents)
    {
        var (sunZenith, sun) = ((90 - Elevation) * Degree, Azimuth * Degree - agents[_heading]);
        var (sinZ, cosZ) = SinCos(sunZenith);
        var brightest = Gradation(sunZenith) * Scattering(0, 1);
        var darkest = Gradation(Pi / 2 - sunZenith) * Scattering(Pi / 2, 0);
        agents.ForEach(Units.Length, unit =>
        {
            var (sin, cos) = SinCos(unit[_azimuth] - sun);
            var (zenith, sinT, cosT) = (unit[_zenith], unit[_zenithSin], unit[_zenithCos]);

            // The line of sight about the sun: the e-vector lies at A = a + atan2(across, along), and their length is sin γ.
            var (across, along) = (sinT * sin, cosZ * sinT * cos - sinZ * cosT);
            var (sinG2, cosG) = (across * across + along * along, cosZ * cosT + sinZ * sinT * cos);
            var luminance = unit[_gradation] * Scattering(Atan2(Sqrt(sinG2), cosG), cosG);
            var intensity = (1 / luminance - 1 / brightest) * (brightest * darkest / (brightest - darkest));
            var degree = unit[_clear] * Clamp(
                2 / Pi * MaxDegree * sinG2 / (1 + cosG * cosG) * (zenith * cosT + (Pi / 2 - zenith) * intensity), 0, 1);

            // With x = A − α and α = φ − π/2, sin x is the e-vector's share along the unit's own azimuth.
            var radial = along * cos + across * sin;
            var (sinX2, dim) = (Min(radial * radial / (sinG2 + 1e-300), 1), (1 - degree) * (1 - degree));
            var (p, q) = (Sqrt(sinX2 + dim * (1 - sinX2)), Sqrt(1 - sinX2 + dim * sinX2));
            unit[_response] = unit[_gate] * (p - q) / (p + q);
        });
        for (var unit = 0; unit < Units.Length; unit++)
        {
            _outlets[unit].Emit(agents, agents[_response[unit]]);
        }
    }

    /// <summary>The authors' network trusts most the units that look 40° from the zenith.</summary>
    private static double Gate(double zenith) =>
        0.5 * Exp(-Sin(GateCentre - zenith) * Sin(GateCentre - zenith) / (2 * GateWidth * GateWidth));

    /// <summary>The two factors of the sky's luminance: by the angle from the zenith, and by the angle γ from the sun.</summary>
    private static double Gradation(double zenith) => 1 - 1.1056 * Exp(-0.2833 / Cos(zenith));

    private static Lanes Scattering(Lanes gamma, Lanes cosGamma) =>
        1 + 5.2797 * Exp(-2.3359 * gamma) + 0.2363 * cosGamma * cosGamma;
}
