namespace PiHarness.Robots.Comparing;

internal enum DimensionKind
{
    Track,
    Wheelbase,

    /// <summary>The size of all the wheels.</summary>
    Scale,

    /// <summary>That of the wheels of one side, or of one wheel among several.</summary>
    Wheels,

    /// <summary>How far a robot that can go sideways really does. Rollers slip.</summary>
    Sideways,

    /// <summary>One more than the angle by which the steering's zero is off.</summary>
    SteeringZero,

    /// <summary>On the right wheels, while the left take the opposite. It is only ever an ordinary error.</summary>
    Imbalance,
}

/// <summary>A factor by which the real robot may differ from its profile.</summary>
/// <param name="Ordinary">How far it may be off without being at fault, in tolerances.</param>
/// <param name="Wheels">Those that it is about, if it is of that kind.</param>
internal sealed record Dimension(DimensionKind Kind, double Ordinary, params int[] Wheels)
{
    /// <summary>Its key in a profile, if it has one.</summary>
    public string? Key => Kind switch
    {
        DimensionKind.Scale => "wheelDiameter",
        DimensionKind.Wheels => "wheelRatio",
        DimensionKind.Track or DimensionKind.Wheelbase => Kind.Word(),
        _ => null,
    };

    /// <summary>The likeliest to be at fault come first.</summary>
    public static IEnumerable<Dimension> AllOf(Kinematics kinematics)
    {
        var sides = kinematics.Wheels.ToLookup(kinematics.SideOf);
        var apart = kinematics.Wheels.CountBy(wheel => kinematics.Sources[wheel]!).ToDictionary();
        return
        [
            .. kinematics.Steering.Length > 0 ? [new Dimension(DimensionKind.Wheelbase, 1)] : Array.Empty<Dimension>(),
            new(DimensionKind.Track, 1),
            .. kinematics.Steering.Length > 0 ? [] : new[] { new Dimension(DimensionKind.Wheelbase, 1) },
            new(DimensionKind.Scale, 1),
            .. from side in sides
               where side.Key != Side.Neither && side.Sum(wheel => 1.0 / apart[kinematics.Sources[wheel]!]) > 0.99
               select new Dimension(DimensionKind.Wheels, 0, [.. side]),
            .. from side in sides
               from wheel in side
               where (side.Key == Side.Neither || side.Count() > 1) && apart[kinematics.Sources[wheel]!] == 1
               select new Dimension(DimensionKind.Wheels, 0.5, wheel),
            new(DimensionKind.Sideways, 3), new(DimensionKind.SteeringZero, 1), new(DimensionKind.Imbalance, 0.5),
        ];
    }

    public string NameIn(Kinematics kinematics) => Wheels is [var only]
        ? kinematics.NameOf(only)
        : $"the {kinematics.SideOf(Wheels[0]).Word()} wheels";
}
