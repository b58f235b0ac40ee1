namespace PiHarness;

/// <summary>An offset with mean zero.</summary>
/// <param name="Size">The half-width of a uniform offset, or the deviation of a Gaussian one.</param>
/// <param name="Rate">Changes per unit time, at the events of a Poisson process. 0 gives a new value in every step.</param>
public readonly record struct Noise(NoiseShape Shape, double Size, double Rate);

public enum NoiseShape
{
    Uniform,
    Gaussian,
}
