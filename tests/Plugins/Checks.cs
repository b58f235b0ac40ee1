using CsCheck;

namespace PiHarness.Plugins.Tests;

/// <summary>Compares a plugin's numbers with a formula's.</summary>
internal static class Checks
{
    public const double Degree = Math.PI / 180;

    public static void AssertClose(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance = 1e-12)
    {
        Assert.NotEmpty(actual);
        Assert.Equal(expected, actual, (a, b) => a.Equals(b) || Math.Abs(a - b) <= tolerance);
    }

    /// <summary>CsCheck seeds only the first of its own iterations. Here one stream gives them all.</summary>
    public static void ForAll<T>(Gen<T> cases, Action<T> check, int count = 50)
    {
        var random = new PCG(1, 2005);
        Assert.All([.. Enumerable.Range(0, count).Select(_ => cases.Generate(random, null, out var _))], check);
    }
}
