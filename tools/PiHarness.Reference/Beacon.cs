namespace PiHarness.Reference;

/// <summary>What the beacon sensors look at. The default is no light at all.</summary>
public readonly record struct Beacon(double X, double Y, bool Lit = true);
