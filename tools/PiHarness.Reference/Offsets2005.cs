namespace PiHarness.Reference;

/// <summary>The noise that is added to each motor and sensor during one step.</summary>
public readonly record struct Offsets2005(
    double Forward,
    double Left,
    double Right,
    double CompassLeft,
    double CompassRight,
    double BeaconLeft,
    double BeaconRight,
    double Speed,
    double Food = 0);
