namespace PiHarness.Plugins.Sensors;

[Plugin("linear", "Compass cells with a straight-line stand-in for the cosine, from −1 to 1 (2005, Fig 3)")]
public sealed class LinearCompass : Compass
{
    protected override Lanes Respond(Lanes offset) => 1 - 2 / Pi * Abs(offset);
}

[Plugin("positive", "Compass cells with a cosine lifted into the range 0 to 1 (2005, Fig 3)")]
public sealed class PositiveCompass : DotProductCompass
{
    protected override Lanes Shape(Lanes cosine) => 0.5 * (1 + cosine);
}

[Plugin("head-direction", "Compass cells with a narrow triangular peak, from 0 to 1 (2005, Fig 3)")]
public sealed class HeadDirectionCompass : Compass
{
    [Parameter("Angle from the peak at which the response reaches 0", Unit = "°", Min = 1, Max = 180)]
    public double HalfWidth { get; init; } = 45;

    protected override Lanes Respond(Lanes offset) => Max(1 - Abs(offset) * (1 / (HalfWidth * Degree)), 0);
}

[Plugin("rectified", "Compass cells that give the positive half of a cosine (2005, Discussion)")]
public sealed class RectifiedCompass : DotProductCompass
{
    protected override Lanes Shape(Lanes cosine) => Max(cosine, 0);
}

[Plugin("pol", "Polarisation cells, whose response repeats every 180°")]
public sealed class PolCompass : DotProductCompass
{
    [Parameter("Degree of polarisation, for a log-opponent response; without it, the response is cos 2Δ", Min = 0, Max = 0.999)]
    public double? Polarisation { get; init; }

    protected override Lanes Shape(Lanes cosine)
    {
        var contrast = 2 * cosine * cosine - 1;
        return Polarisation is { } degree ? Log((1 + degree * contrast) / (1 - degree * contrast)) : contrast;
    }
}
