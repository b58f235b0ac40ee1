using PiHarness;

namespace SamplePlugin;

[Plugin("noisy-link", "A link that other links and its source both drive, and that diffuses")]
public struct NoisyLink() : IPlasticLinkRule, IModulatedLinkRule
{
    [Parameter("First weight", Min = -10, Max = 10)]
    public Lanes Weight = 1;

    [WhiteNoise]
    public Lanes Xi;

    private Lanes _driven, _learnt, _diffused;

    public readonly Lanes Start() => Weight;

    public Lanes Step(Lanes input, Lanes dt) => _driven += dt * input;

    public Lanes Step(Lanes pre, Lanes post, Lanes dt)
    {
        (_learnt, _diffused) = (_learnt + dt * pre, _diffused + Maths.Sqrt(dt) * Xi);
        return Weight + _driven + _learnt;
    }
}
