using PiHarness.Host.Assessment;

namespace PiHarness.Testing;

/// <summary>
/// A scenario's result as its golden's text, with the place of that golden, in the terms of a snapshot library.
/// </summary>
/// <param name="Directory">Where the golden lies.</param>
/// <param name="FileName">Its name without <c>.verified.txt</c>.</param>
public sealed record GoldenSnapshot(string Scenario, string Text, string Directory, string FileName)
{
    /// <summary>The command that keeps this result as the golden.</summary>
    public string AcceptCommand { get; init; } = "";

    public bool HasGolden => File.Exists(Path.Combine(Directory, $"{FileName}.verified.txt"));

    /// <summary>By the command line's own comparer: each value that moved, and how to accept it. Null if they match.</summary>
    public string? DifferenceFrom(string golden)
    {
        var changes = Golden.Compare(golden, Text, Path.Combine(Directory, FileName));
        var advice = $"If the result is right, keep it with: {AcceptCommand}";
        return changes.Count == 0 ? null : string.Join('\n', changes.Select(Golden.Describe).Append(advice));
    }
}
