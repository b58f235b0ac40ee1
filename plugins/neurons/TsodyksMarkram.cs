namespace PiHarness.Plugins.Neurons;

/// <summary>Tsodyks, Pawelzik and Markram (1998), Neural Comput 10:821, without the brief active state.</summary>
[Plugin("tsodyks-markram", "A link that tires and is facilitated by its source: a rate, or spikes of 1 / dt. Times are in ms")]
public struct TsodyksMarkram() : IPlasticLinkRule
{
    [Parameter("Weight if all resources were released", Min = -1000, Max = 1000, Evolvable = true)]
    public Lanes Weight = 1;

    [Parameter("The share of the resources that a lone spike releases, U", Min = 0, Max = 1, Evolvable = true)]
    public Lanes Release = 0.5;

    [Parameter("Time constant of recovery", Unit = "ms", Min = 1, Max = 1e6, Evolvable = true, Role = ParameterRole.TimeConstant)]
    public Lanes Recovery = 800;

    [Parameter(
        "Time constant of facilitation", Unit = "ms", Min = 1, Max = 1e6, Evolvable = true, Role = ParameterRole.TimeConstant)]
    public Lanes Facilitation = 20;

    private Lanes _u, _x = 1;

    /// <summary>The share that the next spike will release.</summary>
    private readonly Lanes Raised => _u + Release * (1 - _u);

    public readonly Lanes Start() => Weight * Raised * _x;

    public Lanes Step(Lanes pre, Lanes post, Lanes dt)
    {
        var spikes = Clamp(pre * dt, 0, 1);
        (_u, _x) = (_u + spikes * (Raised - _u), _x - spikes * Raised * _x);
        (_u, _x) = (_u - dt * _u / Facilitation, _x + dt * (1 - _x) / Recovery);
        return Weight * Raised * _x;
    }
}
