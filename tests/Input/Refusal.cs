namespace PiHarness.Input.Tests;

internal static class Refusal
{
    /// <summary>Asserts that reading fails with one problem, on the given line, whose message holds the given words.</summary>
    public static Problem Says(int line, string words, Func<object> read)
    {
        var problem = Assert.Single(Assert.Throws<InputException>(read).Problems);
        Assert.Contains(words, problem.Message, StringComparison.Ordinal);
        Assert.Equal(line, problem.Place.Line);
        return problem;
    }
}
