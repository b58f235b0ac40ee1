namespace PiHarness.Robots.Comparing;

/// <summary>A fault of the reference that would look just like one of the wheels.</summary>
/// <param name="Kind">Null if no kind of finding is about that reference.</param>
internal sealed record LookAlike(string Words, FindingKind? Kind = null);

/// <summary>One mistake of a diagnosis, in words that do not yet say whose it is.</summary>
/// <param name="Fact">What was seen.</param>
/// <param name="Test">What the user can do at the robot to see for themselves.</param>
/// <param name="InProfile">How a profile says what was seen.</param>
/// <param name="InDriver">What to look at in a driver that computes so.</param>
internal sealed record DiagnosedFault(FindingKind Kind, string Fact, string Test, string InProfile, string InDriver)
{
    public LookAlike? LookAlike { get; init; }

    /// <summary>The real dimension over the profile's. NaN for a fault of wiring.</summary>
    public double Factor { get; init; } = double.NaN;

    /// <summary>Whether it is only the wider turn of wheels that skid.</summary>
    public bool IsScrub { get; init; }
}

/// <summary>Puts a diagnosis into words.</summary>
/// <param name="interval">Between the reference's samples.</param>
internal sealed class DiagnosedFaults(Diagnosis diagnosis, RobotProfile profile, double interval)
{
    private readonly FaultHypothesis _chosen = diagnosis.Chosen;
    private readonly Kinematics _kinematics = diagnosis.Model.Kinematics;
    private readonly ReferenceSource _source = diagnosis.Model.Source;

    public IEnumerable<DiagnosedFault> All => Exchanges().Concat(Reversals()).Concat(Wheels()).Concat(Others());

    public string Advice => AdviceFor(_kinematics);

    /// <summary>A sentence on the accounts that fit as well. Empty if there are none.</summary>
    public string Doubt => string.Join(", or from ", diagnosis.Rivals.Select(Name).Distinct().Take(4)) is not "" and var rivals
        ? $" This motion cannot tell that from {rivals}{(_source.Shows == Shows.Poses ? $": record {Advice}" : "")}."
        : "";

    private bool SeesTurnsAlone => _source.Shows == Shows.Turns;

    private LookAlike Backwards => OfTheReference($"{_source.Name} turns the wrong way", FindingKind.ImuMounting);

    private LookAlike OffInScale => OfTheReference($"the scale of {_source.Name} is off by that factor", FindingKind.ImuScale);

    /// <summary>What to record, so that every fault can show.</summary>
    public static string AdviceFor(Kinematics kinematics) =>
        kinematics.Steering.Length > 0 ? "straight runs, and tight curves both ways"
        : kinematics.GoesSideways ? "straight runs, moves to the side and turns on the spot"
        : "straight runs and turns on the spot";

    /// <summary>Other kinds of fault that would explain the motion as well as one of this kind.</summary>
    public FindingKind[] RivalsOf(FindingKind kind)
    {
        static FindingKind? KindOf(FaultHypothesis account, bool ofWiring) => ofWiring
            ? account.Wiring.Exchanged is not null ? FindingKind.SwappedWheels
            : account.Wiring.Mistakes > 0 ? FindingKind.ReversedWheel : null
            : account.Faulty.Any(Diagnosis.IsOfTheChassis) ? FindingKind.TrackWidth
            : account.Faulty.Count > 0 ? FindingKind.WheelScale : null;
        var isOfWiring = kind is FindingKind.SwappedWheels or FindingKind.ReversedWheel;
        return _chosen.Faulty.Count > 1 || _chosen.Wiring.Mistakes > 1 || kind == FindingKind.Units
            ? []
            : [.. diagnosis.Rivals.Select(rival => KindOf(rival, isOfWiring)).OfType<FindingKind>().Except([kind])];
    }

    public string Name(FaultHypothesis account)
    {
        string?[] parts =
        [
            account.Wiring.Exchanged switch
            {
                null => null,
                Wiring.Sides => "swapped wheels",
                var which => $"an exchange of {which}",
            },
            account.Wiring.Reversed is [] ? null : $"a reversal of {Group(account.Wiring.Reversed)}",
            .. account.Faulty.Select(dimension => dimension.Kind switch
            {
                DimensionKind.Track or DimensionKind.Wheelbase => $"a wrong {dimension.Kind.Word()}",
                DimensionKind.Wheels => $"a wrong scale on {dimension.NameIn(_kinematics)}",
                DimensionKind.Scale => $"a wrong scale on {Group(_kinematics.Wheels)}",
                DimensionKind.Sideways => "a wrong scale on moves to the side",
                _ => "a wrong zero of the steering",
            }),
        ];
        return string.Join(" with ", parts.OfType<string>());
    }

    private LookAlike OfTheReference(string words, FindingKind inAGyro) =>
        new(words, _source == ReferenceSource.Gyro ? inAGyro : _source == ReferenceSource.Compass ? FindingKind.Compass : null);

    private string Group(int[] joints) => joints.Length == 1 ? _kinematics.NameOf(joints[0])
        : joints.SequenceEqual(_kinematics.Wheels) ? (joints.Length == 2 ? "both wheels" : "all the wheels")
        : joints.SequenceEqual(_kinematics.Steering) ? "the steering"
        : string.Join(" and ", joints.Select(_kinematics.NameOf));

    private IEnumerable<DiagnosedFault> Exchanges()
    {
        if (_chosen.Wiring.Exchanged is { } which)
        {
            var moved = Enumerable.Range(0, _kinematics.Joints.Count).First(joint => _chosen.Wiring.Places[joint] != joint);
            var mirrors = which == Wiring.Sides && _kinematics.Steering.Length == 0;
            yield return new(
                FindingKind.SwappedWheels,
                mirrors
                    ? $"The wheels turn the robot one way, and {_source.Name} the other, as if left and right were exchanged."
                    : $"By {_source.Name}, {which} are exchanged.",
                $"Turn {_kinematics.NameOf(moved)} by hand, and see whether the robot takes it for that wheel.",
                "exchange them under 'columns', 'joints' or 'fields'",
                "Check which wheel the driver calls which, and that it takes the turn as right minus left.")
            {
                LookAlike = !mirrors ? null : SeesTurnsAlone ? Backwards : new($"{_source.Name} is mirrored"),
            };
        }
    }

    private IEnumerable<DiagnosedFault> Reversals()
    {
        if (_chosen.Wiring.Reversed is [var first, ..] reversed)
        {
            var steers = _kinematics.Joints[first].Steers;
            var names = profile.Reversed.ToHashSet();
            names.SymmetricExceptWith(reversed.Select(joint => _kinematics.Joints[joint].Name));
            var isWhole = reversed.SequenceEqual(_kinematics.Wheels) || reversed.SequenceEqual(_kinematics.Steering);
            yield return new(
                FindingKind.ReversedWheel,
                $"By {_source.Name}, the readings of {Group(reversed)} run the wrong way.",
                steers
                    ? "Steer to the left, and see whether the robot takes that for a left turn."
                    : "Push the robot forwards, and see whether it takes each wheel to roll forwards.",
                $"set 'reversed' to [{string.Join(", ", names)}]",
                "Check the sign that the driver gives to that reading.")
            {
                LookAlike = !isWhole ? null
                    : SeesTurnsAlone ? Backwards
                    : new($"{_source.Name} is mirrored, or has the robot's back for its front"),
            };
        }
    }

    private IEnumerable<DiagnosedFault> Wheels()
    {
        var faulty = _chosen.Faulty.Where(dimension => dimension.Kind is DimensionKind.Scale or DimensionKind.Wheels).ToList();
        if (faulty.Count == 0)
        {
            yield break;
        }

        double Mean(IEnumerable<int> wheels) => wheels.Select(_chosen.ScaleOf).DefaultIfEmpty(_chosen.MeanScale).Average();
        double Size(Side side) =>
            profile.DiameterOn(side) * Mean(_kinematics.Wheels.Where(wheel => _kinematics.SideOf(wheel) == side));
        var wheels = faulty is [{ Wheels: [_, ..] some }] ? some : _kinematics.Wheels;
        var (fact, factor) = faulty.Count == 1
            ? ($"{Group(wheels)} {(wheels.Length == 1 ? "rolls" : "roll")} {Quantity(Mean(wheels))}", Mean(wheels))
            : (string.Join(" and ",
                wheels.Select(wheel => $"{_kinematics.NameOf(wheel)} rolls {Quantity(_chosen.ScaleOf(wheel))}")), double.NaN);
        var (left, right) = (Size(Side.Left), Size(Side.Right));
        var isOneOfSeveral = faulty.Exists(dimension => dimension is { Kind: DimensionKind.Wheels, Ordinary: > 0 });
        yield return Scaled(new(
            FindingKind.WheelScale,
            $"By {_source.Name}, {fact} times as far as the profile says.",
            "Push the robot along a tape, and see how far each wheel counts.",
            isOneOfSeveral
                ? "check that all the wheels and encoders are of one kind, since a profile has one size for each side"
                : $"check 'ticksPerTurn', or set 'wheelDiameter' to {Quantity((left + right) / 2)} and 'wheelRatio' to "
                    + $"{Quantity(right / left)}",
            "Check the driver's metres for each tick.")
        {
            Factor = factor,
            LookAlike =
                faulty is [{ Kind: DimensionKind.Scale }] && (SeesTurnsAlone || _chosen.Faulty.Any(Diagnosis.IsOfTheChassis))
                ? OffInScale
                : null,
        });
    }

    private IEnumerable<DiagnosedFault> Others()
    {
        foreach (var dimension in _chosen.Faulty)
        {
            var (gain, key) = (_chosen[dimension], dimension.Kind.Word());
            var length = dimension.Kind == DimensionKind.Track ? profile.Track : profile.Wheelbase ?? double.NaN;
            if (Diagnosis.IsOfTheChassis(dimension))
            {
                yield return Scaled(new(
                    FindingKind.TrackWidth,
                    $"By {_source.Name}, the robot turns as if its {key} were {Quantity(length * gain, "m")}, not "
                    + $"{Quantity(length, "m")}."
                    + (dimension.Kind == DimensionKind.Wheelbase && _kinematics.Steering.Length > 0
                        ? " Steering that reads too much or too little looks the same, so measure before you change it."
                        : ""),
                    SeesTurnsAlone
                        ? $"Drive one whole turn between marks on the floor: the wheels or {_source.Name} will give 360°."
                        : $"Measure the {key} with a tape.",
                    $"set '{key}' to {Quantity(length * gain)}",
                    $"Check the driver's {key}.")
                {
                    Factor = gain,
                    IsScrub = _kinematics.MaxScrub > 1 && gain > 0.9 && gain <= _kinematics.MaxScrub,
                    LookAlike = SeesTurnsAlone ? OffInScale : null,
                });
            }
            else if (dimension.Kind == DimensionKind.Sideways)
            {
                yield return new(
                    FindingKind.WheelScale,
                    $"By {_source.Name}, the robot goes sideways {Quantity(gain)} times as far as its wheels say.",
                    "Drive it sideways along a tape.", "no key mends that, so look at the rollers and the floor",
                    "Check the driver's equation for moves to the side.")
                { Factor = gain };
            }
            else if (dimension.Kind == DimensionKind.SteeringZero)
            {
                yield return new(
                    FindingKind.OdometryMismatch,
                    $"By {_source.Name}, the robot steers {Quantity(Math.Round(Math.Abs(gain - 1) / Maths.Degree, 1), "°")} "
                    + $"farther to the {(gain > 1 ? "left" : "right")} than its steering reads.",
                    "Set the steering to 0, and see whether the robot goes straight.",
                    $"set 'steeringZero' to {Quantity(Math.Round(profile.SteeringZero - (gain - 1) / Maths.Degree, 1))}",
                    "Check the offset that the driver adds to the steering.");
            }
        }
    }

    private DiagnosedFault Scaled(DiagnosedFault fault)
    {
        (double Factor, string Mix)[] mixes =
        [
            (1000, "metres and millimetres"), (100, "metres and centimetres"), (10, "centimetres and millimetres"),
            (1 / 0.0254, "metres and inches"), (180 / Math.PI, "radians and degrees"), (Math.Tau, "radians and turns"),
            (60 / Math.Tau, "rad/s and rpm"), (profile.Resolution / Math.Tau, "radians and ticks"),
            (_source.Question == Question.Driver && interval < 0.3 ? 1 / interval : double.NaN,
                $"a speed and the travel in one step of {Quantity(interval, "s")}, as when a driver leaves out the time step"),
        ];
        bool IsNear(double known) =>
            Math.Abs(Math.Abs(Math.Log(fault.Factor)) - Math.Log(known)) < 1.4 * ReferenceSource.Calibration;
        var mixed = string.Join(", and also between ", mixes.Where(mix => IsNear(mix.Factor)).Select(mix => mix.Mix));
        return mixed != "" ? fault with { Kind = FindingKind.Units, Fact = $"{fault.Fact} That is the factor between {mixed}." }
            : IsNear(2) && !fault.IsScrub
                ? fault with { Fact = $"{fault.Fact} A factor of two is often a half taken for the whole, such as a radius." }
            : fault;
    }
}
