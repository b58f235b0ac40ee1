using PiHarness.Engine;
using PiHarness.Studies.Predicting;

namespace PiHarness.Studies.Fitting;

/// <summary>A parameter that the data is to decide, within its declared range.</summary>
public sealed record FreeParameter(string Key, string Unit, double Min, double Max)
{
    private const double Far = 1e6, Decades = 8, PointsInADecade = 3;

    /// <summary>Where a search may start: by equal factors if the range lies above zero, and else by equal steps.</summary>
    public IEnumerable<double> Scan
    {
        get
        {
            var (low, high) = (Math.Max(Min, -Far), Math.Min(Max, Far));
            var count = (int)(Decades * PointsInADecade);
            var least = low > 0 ? low : high / Math.Pow(10, Decades);
            return Enumerable.Range(0, count + 1)
                .Select(point => low < 0 ? double.Lerp(low, high, (double)point / count) : least * Math.Pow(high / least, (double)point / count))
                .Prepend(low).Select(Clamp);
        }
    }

    /// <param name="wanted">Empty for those that the model marks as fitted, unless the user has set them.</param>
    public static List<FreeParameter> Of(Model model, IReadOnlyList<string> wanted) =>
    [
        .. from declared in model.Neuron.Parameters
           where wanted.Count > 0 ? wanted.Contains(declared.Key) : declared.Facts.Fitted && !model.Sets(declared.Key)
           select Of(declared),
    ];

    public double Clamp(double value) => Math.Clamp(value, Math.Max(Min, -Far), Math.Min(Max, Far));

    /// <summary>Wide enough to see past the steps of a model that counts in whole cells.</summary>
    public double StepAt(double value) => Math.Max(0.05 * Math.Abs(value), Min > 0 ? 0 : 1e-9 * Math.Min(Max - Min, Far));

    private static FreeParameter Of(Declaration declared) => declared.Type == typeof(double) || declared.Type == typeof(Lanes)
        ? new(declared.Key, declared.Facts.Unit, declared.Facts.Min, declared.Facts.Max)
        : throw new Place($"--free {declared.Key}").Error("only a real number can be fitted. Try its values with --set.");
}
