using PiHarness.Testing;

namespace PiHarness.Core.Tests;

/// <summary>The host that these tests share, and the least scenario that it can run.</summary>
internal static class Lab
{
    /// <summary>Three lines.</summary>
    public const string Turntable = "step: 1\nbody: ideal\ntask: turntable\n";

    public static TestHost Kit { get; } = new(Path.Combine(AppContext.BaseDirectory, "sample"));

    public static Problem Refusal(string scenario, params string[] sets) =>
        Assert.Single(Assert.Throws<InputException>(() => Kit.Run(scenario, sets)).Problems);
}
