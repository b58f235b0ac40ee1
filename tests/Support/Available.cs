namespace PiHarness.Tests.Support;

/// <summary>What a test may need, and a machine may lack.</summary>
internal enum Available
{
    Unix,

    /// <summary>The outside data, which is not part of the repository.</summary>
    SharedData,

    /// <summary>With NumPy.</summary>
    Python,
    PythonOnUnix,
    Chromium,
    Redis,
    Bash,
    OpenSsl,
    Timeout,
}

internal sealed class FactIfAttribute : FactAttribute
{
    public FactIfAttribute(Available need, string? purpose = null) => Skip = Machine.WhySkipped(need, purpose);
}

internal sealed class TheoryIfAttribute : TheoryAttribute
{
    public TheoryIfAttribute(Available need, string? purpose = null) => Skip = Machine.WhySkipped(need, purpose);
}
