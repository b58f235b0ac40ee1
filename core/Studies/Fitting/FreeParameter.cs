using PiHarness.Studies.Predicting;

namespace PiHarness.Studies.Fitting;

/// <summary>A parameter that the data is to decide, within its declared range.</summary>
public sealed record FreeParameter(string Key, string Unit, double Min, double Max)
{
    /// <summary>Where the search stops in a range without an end.</summary>
    private const double Far = 1e6;

    private const int Decades = 8, ScanSteps = 3 * Decades;

    /// <summary>Where a search may start.</summary>
    public IEnumerable<double> Scan =>
        Enumerable.Range(0, ScanSteps + 1).Select(step => Along((double)step / ScanSteps)).Prepend(Least);

    public double Middle => Along(0.5);

    private double Least => Math.Max(Min, -Far);

    private double Greatest => Math.Min(Max, Far);

    /// <param name="wanted">Empty for those that the model marks as fitted, unless the user has set them.</param>
    public static List<FreeParameter> Of(Model model, IReadOnlyList<string> wanted)
    {
        if (wanted.FirstOrDefault(model.Sets) is { } both)
        {
            throw new Place($"--free {both}").Error("--set gives it a value too. Fit it or set it, but not both.");
        }

        bool IsFree(ParameterFacts declared) =>
            wanted.Count > 0 ? wanted.Contains(declared.Key) : declared.IsFitted && !model.Sets(declared.Key);
        return [.. model.Parameters.Where(IsFree).Select(Of)];
    }

    public double Clamp(double value) => Math.Clamp(value, Least, Greatest);

    /// <summary>The lower or the upper end of its range. One that only stands for "very large" is no end.</summary>
    public double Bound(int direction) =>
        (direction < 0 ? Min : Max) is var end && Math.Abs(end) < Far ? end : direction * double.PositiveInfinity;

    public bool IsAnEnd(double value) => value == Least || value == Greatest;

    /// <summary>Wide enough to see past the steps of a model that counts in whole cells.</summary>
    public double StepAt(double value) => Math.Max(0.05 * Math.Abs(value), Min > 0 ? 0 : 1e-9 * Math.Min(Max - Min, Far));

    private static FreeParameter Of(ParameterFacts declared) => declared.IsReal
        ? new(declared.Key, declared.Unit, declared.Min, declared.Max)
        : throw new Place($"--free {declared.Key}").Error("only a real number can be fitted. Try its values with --set.");

    /// <summary>By equal steps if the range reaches below zero, and else by equal factors.</summary>
    private double Along(double share)
    {
        var first = Least > 0 ? Least : Greatest / Math.Pow(10, Decades);
        return Clamp(Least < 0 ? double.Lerp(Least, Greatest, share) : first * Math.Pow(Greatest / first, share));
    }
}
