namespace PiHarness.Robots.Checks;

/// <summary>Puts a diagnosis into findings that say what to mend.</summary>
internal sealed class DiagnosisFindings(Diagnosis diagnosis, ReferenceSource source, RobotProfile profile)
{
    private readonly FaultHypothesis _chosen = diagnosis.Chosen;

    private bool IsWorld => source.Question == Question.World;

    public IEnumerable<(FindingKind Kind, string Message)> Faults()
    {
        var rivals = string.Join(", or from ", diagnosis.Rivals.Select(Name).Distinct());
        var doubt = rivals == ""
            ? ""
            : $" This motion cannot tell that from {rivals}: record straight runs and turns on the spot.";
        return Miswirings().Concat(Dimensions()).Select(fault => (fault.Kind, fault.Message + doubt));
    }

    /// <summary>Faults that would have gone unseen.</summary>
    public string? BlindSpots(Corrections corrections)
    {
        var wirings =
            diagnosis.Fitting.Where(other => _chosen.Mistakes == 0 && other is { Faulty: [], Mistakes: 1 }).Select(Name);
        (double Value, string Name)[] dimensions =
        [
            (corrections.Diameter, "a wrong wheel size"), (corrections.WheelRatio, "unequal wheels"),
            (corrections.Track, "a wrong track"),
        ];
        var unseen =
            string.Join(", ", wirings.Concat(dimensions.Where(known => double.IsNaN(known.Value)).Select(known => known.Name)));
        var track = diagnosis.Fitting.Find(other => other is { Wiring: Miswiring.None, Faulty: [Gain.Turn] })?[Gain.Turn] ?? 1;
        var suspect = _chosen.Mistakes == 0 && diagnosis.Turns && Math.Abs(track - 1) > source.Tolerance
            ? $" It fits a track of {Quantity(profile.Track / track, "m")} as well as it fits ordinary errors."
            : "";
        const string Mend = "Record both straight runs and turns on the spot.";
        return unseen == ""
            ? null
            : $"Against {source.Name}, this motion cannot tell these apart, or rule them out: {unseen}.{suspect} {Mend}";
    }

    private static string Name(FaultHypothesis explanation)
    {
        string?[] parts =
        [
            explanation.Wiring.HasFlag(Miswiring.Swapped) ? "swapped wheels" : null,
            (explanation.Wiring & Miswiring.BothReversed) switch
            {
                Miswiring.BothReversed => "two reversed wheels",
                Miswiring.LeftReversed => "a reversed left wheel",
                Miswiring.RightReversed => "a reversed right wheel",
                _ => null,
            },
            .. explanation.Faulty.Select(gain => gain switch
            {
                Gain.Turn => "a wrong track width",
                Gain.LeftWheel => "a wrong scale on the left wheel",
                Gain.RightWheel => "a wrong scale on the right wheel",
                _ => "a wrong scale on both wheels",
            }),
        ];
        return string.Join(" with ", parts.OfType<string>());
    }

    private IEnumerable<(FindingKind Kind, string Message)> Miswirings()
    {
        if (_chosen.Wiring.HasFlag(Miswiring.Swapped))
        {
            var mend = IsWorld
                ? "Exchange left and right: in the encoders' cables, the driver, or the profile's columns or joints."
                : "Take the turn as right minus left in the driver, and check which wheel it calls which.";
            yield return (FindingKind.SwappedWheels, $"The wheels turn the robot one way, and {source.Name} the other. {mend}");
        }

        var reversed = (_chosen.Wiring & Miswiring.BothReversed) switch
        {
            Miswiring.BothReversed => "Both wheels count",
            Miswiring.LeftReversed => "The left wheel counts",
            Miswiring.RightReversed => "The right wheel counts",
            _ => null,
        };
        if (reversed is not null)
        {
            yield return (FindingKind.ReversedWheel, $"{reversed} the wrong way, by {source.Name}. Forward must count up: "
                + $"change the sign in the driver{(IsWorld ? ", or exchange the encoder's two channels" : "")}.");
        }
    }

    private IEnumerable<(FindingKind Kind, string Message)> Dimensions()
    {
        if (_chosen.Faulty.Any(gain => gain != Gain.Turn))
        {
            var (left, right) = (_chosen.Left, _chosen.Right);
            var (which, factor) = _chosen.Faulty.Where(gain => gain != Gain.Turn).ToArray() switch
            {
                [Gain.LeftWheel] => ($"the left wheel rolls {Quantity(left)}", left),
                [Gain.RightWheel] => ($"the right wheel rolls {Quantity(right)}", right),
                [Gain.BothWheels] => ($"both wheels roll {Quantity((left + right) / 2)}", (left + right) / 2),
                _ => ($"the left wheel rolls {Quantity(left)} and the right {Quantity(right)}", double.NaN),
            };
            var (leftSize, rightSize) = (left * profile.LeftDiameter, right * profile.RightDiameter);
            var (diameter, ratio) = (Quantity((leftSize + rightSize) / 2), Quantity(rightSize / leftSize));
            var mend = IsWorld
                ? $"Check 'ticksPerTurn', or set 'wheelDiameter' to {diameter} and 'wheelRatio' to {ratio}."
                : "Check the driver's metres for each tick against the profile's.";
            yield return Scaled(
                FindingKind.WheelScale, factor, $"By {source.Name}, {which} times as far as the profile says.", mend);
        }

        if (_chosen.Faulty.Contains(Gain.Turn))
        {
            var track = profile.Track / _chosen[Gain.Turn];
            yield return Scaled(
                FindingKind.TrackWidth,
                _chosen[Gain.Turn],
                $"By {source.Name}, the robot turns as if its track were {Quantity(track, "m")}, "
                + $"not {Quantity(profile.Track, "m")}.",
                IsWorld ? $"Set 'track' to {Quantity(track)}." : "Check the driver's track against the profile's.");
        }
    }

    private (FindingKind, string) Scaled(FindingKind kind, double factor, string fact, string mend)
    {
        (double Factor, string Mix)[] mixes =
        [
            (1000, "metres and millimetres"), (100, "metres and centimetres"), (10, "centimetres and millimetres"),
            (1 / 0.0254, "metres and inches"), (180 / Math.PI, "radians and degrees"), (Math.Tau, "radians and turns"),
            (profile.Resolution / Math.Tau, "radians and ticks"),
        ];
        bool IsNear(double known) => Math.Abs(Math.Abs(Math.Log(factor)) - Math.Log(known)) < 2 * ReferenceSource.Calibration;
        var mixed = Array.Find(mixes, mix => IsNear(mix.Factor)).Mix;
        return mixed is not null ? (FindingKind.Units, $"{fact} That is the factor between {mixed}. {mend}")
            : IsNear(2) ? (kind, $"{fact} A factor of two is often a half taken for the whole, such as a radius. {mend}")
            : (kind, $"{fact} {mend}");
    }
}
