using PiHarness.Experiments.Plugins;

namespace PiHarness.Testing.Checks;

/// <summary>Looks through a plugin's calls for what no run on one machine can show.</summary>
internal sealed class CodeScan(PluginEntry plugin)
{
    /// <summary>The system computes these with its own library. Sqrt, Abs, Floor and the like are exact everywhere.</summary>
    private static readonly string[] InexactFunctions =
    [
        "Sin", "Cos", "Tan", "SinCos", "Asin", "Acos", "Atan", "Atan2", "Sinh", "Cosh", "Tanh", "Asinh", "Acosh", "Atanh",
        "SinPi", "CosPi", "TanPi", "SinCosPi", "AsinPi", "AcosPi", "AtanPi", "Atan2Pi", "Exp", "Exp2", "Exp10", "ExpM1",
        "Log", "Log2", "Log10", "LogP1", "Pow", "Cbrt", "RootN", "Hypot", "FromPolarCoordinates",
        "ReciprocalEstimate", "ReciprocalSqrtEstimate", "MultiplyAddEstimate",
    ];

    public CheckResult Inexact() => Report(
        "math",
        call => InexactFunctions.Contains(call.Method) && call.GivesReal,
        "whose last bits differ between machines. Use PiHarness.Maths, which has Exp, Log, Sin, Cos, Atan2 and Tanh.",
        "it calls no function whose last bits differ between machines.");

    public CheckResult Outside() => Report(
        "outside",
        OutsideReads.IsChanceOrTime,
        "which the seed does not govern. "
            + "Take randomness from rig.Noise, Trial.Key or a RandomSource, and time from Signals.Time.",
        "");

    private CheckResult Report(string check, Func<OutsideCall, bool> isForbidden, string advice, string success)
    {
        var calls = plugin.OutsideCalls.Where(call => call.Namespace != "" && isForbidden(call))
            .Select(call => $"{call.Caller} calls {call.Called}").Distinct().Take(3).ToList();
        return calls.Count == 0
            ? new(check, CheckOutcome.Passed, success)
            : new(check, CheckOutcome.Failed, $"{string.Join(", and ", calls)}, {advice}");
    }
}
