using PiHarness.Robots.Comparing;

namespace PiHarness.Robots.Checks;

/// <summary>Whether a comparison was enough to have shown a fault, and what it covered, in words.</summary>
internal sealed class ComparisonAnswer(MotionComparison comparison, RobotProfile profile)
{
    private const int MinWindows = 8;

    private readonly Diagnosis? _diagnosis = comparison.Diagnosis;
    private readonly ReferenceSource _source = comparison.Source;

    /// <summary>Whether it found no mistake of wiring or dimensions, and would have found any one.</summary>
    public bool IsConclusive => _diagnosis is { Chosen.Mistakes: 0 } && BlindSpots is null;

    public IEnumerable<Coverage> Coverage => comparison.Sensitivity is not { } sensitivity ? [] :
    [
        new("the wheels", _source.Name, _source.Shows == Shows.Turns ? double.NaN : comparison.Compared.Distance,
            comparison.Compared.Turning, sensitivity.SmallestFaults),
    ];

    public string InWords => string.Join('\n', new[] { comparison.Shortfall, Extent, BlindSpots, Fitted }.OfType<string>());

    private string? Extent
    {
        get
        {
            if (comparison.Sensitivity is not { } sensitivity)
            {
                return null;
            }

            var (distance, turning) =
                (Quantity(Math.Round(comparison.Compared.Distance, 2), "m"), Degrees(comparison.Compared.Turning));
            var seen = sensitivity.SmallestFaults.Where(fault => !double.IsNaN(fault.Value))
                .GroupBy(fault => fault.Value, fault => NameOf(fault.Key))
                .Select(same => $"{Quantity(same.Key, "%")} in {string.Join(" or ", same)}").ToList();
            return (_source.Shows == Shows.Turns
                    ? $"Only the turns were checked, {turning} in all, against {_source.Name}."
                    : $"The wheels were held against {_source.Name} over {distance} and {turning} of turning.")
                + (seen.Count > 0 ? $"\nThe smallest fault that would have shown: {string.Join("; ", seen)}." : "");
        }
    }

    private string? BlindSpots
    {
        get
        {
            if (_diagnosis is not { Chosen.Mistakes: 0 } || comparison.Sensitivity is not { } sensitivity)
            {
                return null;
            }

            var words = new DiagnosedFaults(_diagnosis, profile, double.NaN);
            var unseen = sensitivity.UnseenWirings.Select(words.Name).Take(3)
                .Concat(sensitivity.SmallestFaults.Where(fault => double.IsNaN(fault.Value))
                    .Select(fault => $"a fault in {NameOf(fault.Key)}"))
                .ToList();
            var length = sensitivity.Suspect?.Dimension.Kind == DimensionKind.Track ? profile.Track : profile.Wheelbase ?? 0;
            return unseen.Count > 0 ? $"This motion could hide {string.Join(", or ", unseen)}. Record {words.Advice}."
                : sensitivity.Suspect is var (dimension, gain)
                    ? $"It fits a {dimension.Key} of {Quantity(length * gain, "m")} as well as it fits ordinary errors. Record "
                        + $"{words.Advice}."
                : _diagnosis.Fit.Windows.Count < MinWindows ? "That is too little to go by. Record a longer run."
                : null;
        }
    }

    private string? Fitted
    {
        get
        {
            // Adding zero rids a rounded zero of its sign.
            static string Off(double factor) =>
                FormattableString.Invariant($"{Math.Round(100 * (factor - 1), 2) + 0.0:+0.00;-0.00}%");
            (double Value, string Words)[] parts = comparison.Corrections is not { } found ? [] :
            [
                (found.Diameter, $"wheels {Off(found.Diameter)}"), (found.WheelRatio, $"right over left {Off(found.WheelRatio)}"),
                (found.Track, $"track {Off(found.Track)}"), (found.Wheelbase, $"wheelbase {Off(found.Wheelbase)}"),
                (found.Latency, $"wheels late by {Quantity(Math.Round(found.Latency, 3) + 0.0, "s")}"),
            ];
            var known = string.Join(", ", parts.Where(part => !double.IsNaN(part.Value)).Select(part => part.Words));
            var late = _diagnosis is not null && !comparison.Lag.IsShown
                ? "The speed changes too little for a delay to show."
                : null;
            return known == "" ? late : $"Fitted, against the profile: {known}. {late}".TrimEnd();
        }
    }

    public static string Degrees(double radians) => Quantity(Math.Round(radians / Maths.Degree), "°");

    private static string NameOf(string key) =>
        key switch { "wheelDiameter" => "the wheels' size", "wheelRatio" => "one wheel's", _ => $"the {key}" };
}
