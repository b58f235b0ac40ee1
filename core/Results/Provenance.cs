using System.Runtime.InteropServices;

namespace PiHarness.Results;

/// <summary>What it takes to get a page's findings again. Every page ends with it.</summary>
public sealed record Provenance(string Command, string ToolVersion)
{
    public static string Runtime => $"{RuntimeInformation.FrameworkDescription} on {RuntimeInformation.RuntimeIdentifier}";

    public string Versions =>
        FormattableString.Invariant($"PiHarness {ToolVersion}, with version {Maths.NumericsVersion} of its numerics; {Runtime}");

    public IReadOnlyList<SettingGroup> Settings { get; init; } = [];

    public IReadOnlyList<UsedPlugin> Plugins { get; init; } = [];
}

/// <param name="Subject">Whose settings they are, such as a model's name.</param>
public sealed record SettingGroup(string Subject, IReadOnlyDictionary<string, string> Values)
{
    public const string Withheld = "(withheld)";

    private static readonly string[] Secrets = ["password", "passphrase", "secret", "token", "apikey"];

    /// <summary>Whether a key's value must stay out of what is written for others to read.</summary>
    public static bool IsSecret(string key) =>
        Array.Exists(Secrets, word => key.EndsWith(word, StringComparison.OrdinalIgnoreCase));

    /// <summary>In the order of their keys, and without secrets. Of two with one key, the first counts.</summary>
    public static SettingGroup Of(string subject, IEnumerable<(string Key, string Value)> values)
    {
        var sorted = new SortedDictionary<string, string>(StringComparer.Ordinal);
        foreach (var (key, value) in values)
        {
            sorted.TryAdd(key, IsSecret(key) ? Withheld : value);
        }

        return new(subject, sorted);
    }
}
