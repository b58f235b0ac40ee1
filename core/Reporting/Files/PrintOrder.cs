namespace PiHarness.Reporting.Files;

/// <summary>The user's wish to have every figure for a paper too.</summary>
/// <param name="Labels">Words in the figures, each with what is to stand in its place.</param>
public sealed record PrintOrder(double Millimetres, IReadOnlyDictionary<string, string> Labels);
