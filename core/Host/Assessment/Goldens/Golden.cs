using System.Globalization;
using System.Text.RegularExpressions;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <summary>The one writer and the one comparer of goldens. A golden is lines of <c>key: value</c>.</summary>
public static partial class Golden
{
    private const string ReasonKey = "reason.", FileKey = "file", ToleranceKey = "tolerance", ChampionsKey = "champions.";
    private const int Version = 2;

    /// <summary>Six digits are for the reader. The digest holds the rest.</summary>
    public static string Text(ScenarioResult result, Tier tier)
    {
        result = result.WithoutExtraModels ?? result;
        string[] lines =
        [
            FormattableString.Invariant($"{FormatVersion.Key}: {Version}"),
            FormattableString.Invariant($"numericsVersion: {Maths.NumericsVersion}"),
            .. result.File is null
                ? []
                : new[] { $"{FileKey}: {Uri.EscapeDataString(result.File).Replace("%2F", "/", StringComparison.Ordinal)}" },
            $"tier: {tier.OfGoldens().Word()}",
            FormattableString.Invariant($"seed: {result.Seed}"),
            $"digest: {(result.KeepsSameBits ? result.Digest : "outside the same-bits promise")}",
            .. result.KeepsSameBits ? [] : new[] { $"{ToleranceKey}: {Written(result.Tolerance)}" },
            .. from variant in result.Champions
               where variant.Value == ChampionSource.Stale
               select $"{ChampionsKey}{GoldenTables.Key(variant.Key)}: stale",
            .. result.Metrics.Select(metric => $"metric {metric.Name}: {Written(metric.Estimate)}"),
            .. result.Claims.Select(claim => $"claim {claim.Id}: {claim.Verdict.Word()} {Written(claim.Measured)}"),
            .. result.Claims.Where(claim => claim.Verdict is Verdict.NotReproduced or Verdict.Inconclusive)
                .Select(claim => $"{ReasonKey}{claim.Id}: {claim.Reason.ReplaceLineEndings(" ")}"),
            .. result.Claims.Select(claim => $"passes.{claim.Id}: {claim.Criterion}"
                + (claim.Control is { } control ? $"; control {Written(control)}" : "")),
            .. GoldenTables.Lines(result),
        ];
        return string.Concat(lines.Select(line => line + "\n"));
    }

    /// <summary>The lines that differ. Line ends, blank lines and the order of the lines do not count.</summary>
    /// <param name="file">Where <paramref name="golden"/> was read, for messages.</param>
    public static IReadOnlyList<GoldenChange> Compare(string golden, string current, string file)
    {
        var (before, after) = (Parse(golden, file), Parse(current, file));
        var (isFirst, tolerance) = (IsOfFirstVersion(before), Read(after.GetValueOrDefault(ToleranceKey))?.Value);

        // Version 1 has no lines for tables, figures or criteria, and its intervals came from other methods.
        bool IsHeld(string key) => key != FileKey && (!isFirst || (key != FormatVersion.Key
            && (before.ContainsKey(key) || key.Contains(' ', StringComparison.Ordinal) || key is "digest"
                || key.StartsWith(ChampionsKey, StringComparison.Ordinal))));
        string? Held(string? line) => isFirst ? line?.Split(" [")[0] : line;
        return [.. from key in after.Keys.Union(before.Keys).Where(IsHeld)
                   let old = before.GetValueOrDefault(key)
                   let now = after.GetValueOrDefault(key)
                   where Held(old) != Held(now)
                   let change = Change(key, old, now)
                   let gap = tolerance is null || key == ToleranceKey
                       ? change
                       : Beyond(tolerance.Value, change, Held(old), Held(now))
                   where gap is not null
                   select gap];
    }

    /// <summary>The file of the scenario that a golden belongs to, if that lies outside <c>scenarios</c>.</summary>
    internal static string? FileOf(string golden, string file) =>
        Parse(golden, file).GetValueOrDefault(FileKey) is { } escaped ? Uri.UnescapeDataString(escaped) : null;

    internal static bool IsOfFirstVersion(string golden, string file) => IsOfFirstVersion(Parse(golden, file));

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

    private static bool IsOfFirstVersion(OrderedDictionary<string, string> lines) =>
        lines.GetValueOrDefault(FormatVersion.Key) == "1";

    /// <summary>The tolerance is a share of the largest number on a line. Near zero it is a thousandth of itself.</summary>
    /// <returns>Null if the two lines have the same words, and numbers within the tolerance.</returns>
    private static GoldenChange? Beyond(double tolerance, GoldenChange change, string? before, string? after)
    {
        var isColumn = change.Key.StartsWith(GoldenTables.Values, StringComparison.Ordinal);
        var isRounded = change.Key.Contains(' ', StringComparison.Ordinal)
            || change.Key.StartsWith("passes.", StringComparison.Ordinal);
        var (old, now) = (NumbersIn(before), NumbersIn(after));
        if (!(isColumn || isRounded) || Number().Replace(before ?? "?", "") != Number().Replace(after ?? "!", ""))
        {
            string? Counted(string? line, List<double> numbers) =>
                isColumn && line is not null ? Wording.Count(numbers.Count, "value") : line;
            return change with { Before = Counted(change.Before, old), After = Counted(change.After, now) };
        }

        var allowed = Math.Max(tolerance, isRounded ? 1e-5 : 1e-8) * old.Where(double.IsFinite).Select(Math.Abs).Append(1e-3)
            .Max();
        var at = Enumerable.Range(0, old.Count).FirstOrDefault(index => Math.Abs(old[index] - now[index]) > allowed, -1);
        string Shown(List<double> numbers) =>
            string.Create(CultureInfo.InvariantCulture, $"{numbers[at]} as value {at + 1} of {old.Count}");
        return at < 0 ? null : isColumn ? change with { Before = Shown(old), After = Shown(now) } : change;
    }

    private static List<double> NumbersIn(string? text) =>
        [.. Number().Matches(text ?? "").Select(match => double.Parse(match.Value, CultureInfo.InvariantCulture))];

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
                FormatVersion.Check(version, place, "golden", Version);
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

    private static Estimate? Read(string? text) => NumbersIn(text) switch
    {
        [var value] => Estimate.Exact(value),
        [var value, var low, var high] => new(value, low, high),
        _ => null,
    };

    [GeneratedRegex(@"-?([0-9]+(\.[0-9]+)?(E[-+][0-9]+)?|Infinity)")]
    private static partial Regex Number();
}
