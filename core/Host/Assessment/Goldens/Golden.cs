using System.Globalization;
using System.Text.RegularExpressions;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <summary>The one writer and the one comparer of goldens. A golden is lines of <c>key: value</c>.</summary>
public static partial class Golden
{
    private const string ReasonKey = "reason.";

    /// <summary>Six digits are for the reader. The digest holds the rest.</summary>
    public static string Text(ScenarioResult result, Tier tier)
    {
        string[] lines =
        [
            $"{FormatVersion.Key}: 1",
            FormattableString.Invariant($"numericsVersion: {Maths.NumericsVersion}"),
            $"tier: {tier.Word()}",
            FormattableString.Invariant($"seed: {result.Seed}"),
            $"digest: {(result.KeepsSameBits ? result.Digest : "outside the same-bits promise")}",
            .. result.Metrics.Select(metric => $"metric {metric.Name}: {Written(metric.Estimate)}"),
            .. result.Claims.Select(claim => $"claim {claim.Id}: {claim.Verdict.Word()} {Written(claim.Measured)}"),
            .. result.Claims.Where(claim => claim.Verdict is Verdict.NotReproduced or Verdict.Inconclusive)
                .Select(claim => $"{ReasonKey}{claim.Id}: {claim.Reason}"),
        ];
        return string.Concat(lines.Select(line => line + "\n"));
    }

    /// <summary>The lines that differ. Line ends, blank lines and the order of the lines do not count.</summary>
    /// <param name="file">Where <paramref name="golden"/> was read, for messages.</param>
    public static IReadOnlyList<GoldenChange> Compare(string golden, string current, string file)
    {
        var (before, after) = (Parse(golden, file), Parse(current, file));
        return [.. from key in after.Keys.Union(before.Keys)
                   let old = before.GetValueOrDefault(key)
                   let now = after.GetValueOrDefault(key)
                   where old != now
                   select Change(key, old, now)];
    }

    /// <summary>A claim with the verdict, value and reason that a golden keeps for it.</summary>
    /// <exception cref="InputException">The golden lacks the claim.</exception>
    public static ClaimResult Recall(ClaimResult claim, string golden, string file)
    {
        var lines = Parse(golden, file);
        var line = lines.GetValueOrDefault($"claim {claim.Id}")
            ?? throw new Place(file).Error($"it lacks the claim '{claim.Id}'. Accept it anew.");
        return claim with
        {
            Verdict = Enum.GetValues<Verdict>().Single(verdict => verdict.Word() == line.Split(' ')[0]),
            Measured = Read(line) ?? Estimate.None,
            Reason = lines.GetValueOrDefault(ReasonKey + claim.Id, ""),
        };
    }

    public static string Describe(GoldenChange change) =>
        $"{change.Key}: {change.Before ?? "(absent)"} → {change.After ?? "(absent)"}" + change.ExceedsNoise switch
        {
            true => ", beyond sampling noise",
            false => ", within sampling noise",
            null => "",
        };

    private static GoldenChange Change(string key, string? before, string? after)
    {
        var (old, now) = key.Contains(' ', StringComparison.Ordinal) ? (Read(before), Read(after)) : (null, null);
        return new(key, before, after)
        {
            Old = old,
            New = now,
            ExceedsNoise = old is { } a && now is { } b ? Estimates.Differ(a, b) : null,
        };
    }

    private static OrderedDictionary<string, string> Parse(string text, string file)
    {
        var lines = new OrderedDictionary<string, string>();
        var written = text.TrimStart('\uFEFF').ReplaceLineEndings("\n").Split('\n');
        foreach (var (index, line) in written.Index().Where(line => line.Item.Trim() != ""))
        {
            var place = new Place(file, index + 1);
            if (line.Split(':', 2, StringSplitOptions.TrimEntries) is not [var key, var value] || !lines.TryAdd(key, value))
            {
                throw place.Error(
                    "this line does not belong in a golden. Restore the file, or write it anew with 'piharness golden accept'.");
            }

            if (key == FormatVersion.Key && int.TryParse(value, CultureInfo.InvariantCulture, out var version))
            {
                FormatVersion.Check(version, place, "golden");
            }
        }

        return lines;
    }

    private static string Written(Estimate estimate) =>
        estimate.Low < estimate.High
            ? $"{Written(estimate.Value)} [{Written(estimate.Low)}, {Written(estimate.High)}]"
            : Written(estimate.Value);

    private static string Written(double value) =>
        double.IsNaN(value) ? "n/a" : (value + 0.0).ToString("G6", CultureInfo.InvariantCulture);

    private static Estimate? Read(string? text)
    {
        var matches = Number().Matches(text ?? "");
        var numbers = matches.Select(match => double.Parse(match.Value, CultureInfo.InvariantCulture)).ToList();
        return numbers switch
        {
            [var value] => Estimate.Exact(value),
            [var value, var low, var high] => new(value, low, high),
            _ => null,
        };
    }

    [GeneratedRegex(@"-?[0-9]+(\.[0-9]+)?(E[-+][0-9]+)?")]
    private static partial Regex Number();
}
