namespace PiHarness.Plugins.Sensors;

[Plugin("sun", "A coarse cue, such as the sky's brightness: cosine cells that all share one large error in the heading")]
public sealed class SunCompass : Compass
{
    private Signal _error;

    [Parameter("Deviation of that Gaussian error", Unit = "°", Min = 0, Max = 1e6)]
    public double Error { get; init; } = 30;

    [Parameter("How often it changes; 0 for every step, which an integrator averages away", Unit = "1/time", Min = 0, Max = 1e6)]
    public double ErrorRate { get; init; } = 2;

    public override void Attach(IRig rig)
    {
        base.Attach(rig);
        _error = rig.Noise($"{rig.Name}.error", new(NoiseShape.Gaussian, Error * Degree, ErrorRate));
    }

    protected override Lanes Heading(Agents agents) => base.Heading(agents) + agents[_error];

    protected override Lanes Respond(Lanes offset) => Cos(offset);
}
