namespace PiHarness;

/// <summary>For the numbers from 0 to 1 that <see cref="IGenetics.IsPosition"/> marks.</summary>
public static class Positions
{
    /// <summary>Reflects any number back from the ends of that range.</summary>
    public static double Reflected(double position) => 1 - Maths.Abs(position - 2 * Math.Floor(position / 2) - 1);
}
