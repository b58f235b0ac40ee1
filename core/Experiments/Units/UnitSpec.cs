using System.Globalization;
using PiHarness.Engine.Loop;
using PiHarness.Experiments.Specs;

namespace PiHarness.Experiments.Units;

/// <summary>
/// A unit of work: one replicate of one experiment. It is plain data, which names plugins and holds no code, and its result
/// depends on no other unit.
/// </summary>
public sealed record UnitSpec(ExperimentSpec Experiment, IReadOnlyList<AnalysisSpec> Analyses, ScenarioData Data, long Seed)
{
    public int Replicate { get; init; } = 1;

    /// <summary>Whether an evolution runs to its end, and not only for its prefix.</summary>
    public bool IsWhole { get; init; }

    /// <summary>The one trial that is to be run, as it is among all the others. Such a unit is never kept.</summary>
    public int? OnlyTrial { get; init; }

    /// <summary>Whether only its tables are wanted, without the checks that a verdict on them needs.</summary>
    public bool IsUnchecked { get; init; }

    /// <summary>
    /// Whether its stored champion must still give what its record shows, since the settings are those of then.
    /// </summary>
    public bool ReplaysChampion { get; init; }

    /// <summary>The stored champion that is tested, in place of the experiment's network or of the one that it evolves.</summary>
    public ChampionFile? Champion { get; init; }

    /// <summary>The stored champion that an evolution starts from.</summary>
    public ChampionFile? Ancestor { get; init; }

    /// <summary>The code and the files that it was planned with. It is refused where they differ.</summary>
    public Manifest Reads { get; init; } = Manifest.Empty;

    /// <summary>All that its result depends on, as far as can be known before it runs.</summary>
    public Manifest Inputs() => Settings() + Reads + new Manifest(
    [
        new(InputKind.Order, "order of the keys", DataJson.HashOf(Sorted(Experiment.Written, levels: 2))),
        .. Data.Tables.Count > 0 ? [Data.AsInput()] : Array.Empty<NamedInput>(),
        new(InputKind.Test, "analyses", DataJson.HashOf(Analyses)),
        new(InputKind.Test, "replicate", Replicate.ToString(CultureInfo.InvariantCulture)),
        new(InputKind.Test, "search", IsWhole ? "whole" : "prefix"),
        new(InputKind.Test, "champion", DataJson.HashOf(Champion)),
        new(InputKind.Test, "checks", $"{IsUnchecked} {ReplaysChampion}"),
    ]);

    /// <summary>The same test on a few trials, without checks. A stored champion is tested without its search.</summary>
    public UnitSpec Briefly(int trials)
    {
        static Mapping Fewer(Mapping keys, int trials) => Overlay.Apply(keys, Setting.All(Setting.Of("trials", trials)));
        var written = Champion is null ? Experiment.Written : Experiment.Written.Without("evolution");
        return this with
        {
            Experiment = ExperimentSpec.Of(Fewer(written, Math.Min(trials, Experiment.Trials))),
            Analyses = [.. Analyses.Select(analysis => analysis with { Under = analysis.Under?.Without("trials") })],
            IsWhole = false,
            IsUnchecked = true,
        };
    }

    /// <summary>As champions and checkpoints record them.</summary>
    public Manifest Settings()
    {
        var settings = new Dictionary<string, string?>
        {
            ["seed"] = Seed.ToString(CultureInfo.InvariantCulture),
            ["numericsVersion"] = Maths.NumericsVersion.ToString(CultureInfo.InvariantCulture),
            ["tables"] = Data.HashOfTyped,
            ["ancestor"] = Ancestor is null ? null : Digest.Of(GenomeText.Lines(Ancestor.Run.Best!.Genome)),
            ["evolution.stages"] = Experiment.Evolution is { } evolution ? string.Join(", ", evolution.Stages.Keys) : null,
        };
        foreach (var setting in Overlay.Flatten(Experiment.Written))
        {
            settings[setting.Key] = Overlay.Text(setting.Value);
        }

        return Manifest.Of(InputKind.Setting, settings.Where(setting => setting.Value is not null)!);
    }

    /// <summary>
    /// The order of an experiment's keys, and of a plugin's parameters, is of no account. Deeper down it may be.
    /// </summary>
    private static Node Sorted(Node node, int levels) => node is Mapping mapping && levels > 0
        ? mapping with
        {
            Fields =
            [
                .. mapping.Fields.OrderBy(field => field.Key, StringComparer.Ordinal)
                    .Select(field => field with { Value = Sorted(field.Value, levels - 1) }),
            ],
        }
        : node;
}

/// <summary>A scenario's tables as they were read, so that line ends and the place of a file change nothing.</summary>
/// <param name="HashOfTyped">Of those that are typed into the scenario, if there are any.</param>
public sealed record ScenarioData(IReadOnlyDictionary<string, Table> Tables, string? HashOfTyped = null)
{
    private string? _hash;

    public NamedInput AsInput() => new(InputKind.Data, "scenario's data", _hash ??= DataJson.HashOf(Tables));
}
