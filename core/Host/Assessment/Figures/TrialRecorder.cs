using System.Text.Json;
using System.Text.Json.Serialization;
using PiHarness.Engine.Loop;
using PiHarness.Host.Planning;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <summary>Runs one trial again with all its signals, for the report to play.</summary>
public static class TrialRecorder
{
    private const string Table = "signals";

    /// <summary>More than a page shows, since a trial may be much shorter than the mean.</summary>
    private const int Samples = 4 * Playback.MaxFrames;

    private static readonly JsonSerializerOptions Exact =
        new() { NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals };

    /// <summary>The analysis that makes a table of every signal, up to a trial.</summary>
    /// <param name="every">Steps between two rows.</param>
    public static AnalysisSpec AllSignals(string table, int trial, int every)
    {
        var values = Setting.All(Setting.List("signals"), Setting.Of("every", every), Setting.Of("trials", trial + 1));
        return new(table, new(PluginKind.Analysis, new(new("replay"), "trace"), values, []));
    }

    /// <summary>
    /// Each recording compiles a loop of its own, so a run makes one for each paper: of a scenario that draws paths, and by
    /// choice of one with a given network and many claims.
    /// </summary>
    internal static HashSet<Scenario> Choose(IEnumerable<Scenario> scenarios) =>
    [
        .. from scenario in scenarios
           where scenario.Spec.Figures.Values.Any(figure => figure.Type == FigureKind.Map)
           group scenario by scenario.Paper into paper
           select paper.MaxBy(
               each => (each.Variants.All(variant => variant.Experiment.Evolution is null), each.Spec.Claims.Count)),
    ];

    /// <summary>The first trial that the first map draws. Null if that takes a search or a real robot.</summary>
    internal static Playback? Record(
        Plan plan, IReadOnlyList<UnitResult> results, IPluginRunner runner, ICache? cache, CancellationToken cancellation)
    {
        var map = plan.Scenario.Spec.Figures.Values.First(figure => figure.Type == FigureKind.Map);
        var drawn = plan.Scenario.VariantsIn(map.Where).ToHashSet();
        var (unit, result) = plan.Units.Zip(results)
            .Where(each => each.First is { IsLive: false, Spec: { Experiment.Evolution: null } or { Champion: not null } })
            .OrderByDescending(each => (drawn.Contains(each.First.Variant), each.Second.Tables.ContainsKey(map.Table)))
            .ThenByDescending(each => (each.Second.Pick?.Success, each.Second.Pick?.Fitness)).FirstOrDefault();
        if (unit is null)
        {
            return null;
        }

        var key = Digest.Of([$"{typeof(Playback).Module.ModuleVersionId}", unit.Variant.Label, unit.Key, result.Digest]);
        if (cache?.Find(key) is { } kept)
        {
            return JsonSerializer.Deserialize<Playback>(kept, Exact);
        }

        var every = (int)Math.Clamp(result.AgentSteps / unit.Spec.Experiment.Trials / Samples, 1, int.MaxValue);
        var trial = runner.Run(
            unit.Spec.Briefly(int.MaxValue) with { OnlyTrial = 0, Analyses = [AllSignals(Table, 0, every)] },
            new(cancellation));
        var playback = Playback.Of($"Trial 0 of '{unit.Variant.Label}'", trial.Tables[Table], trial.Network);
        cache?.Keep(key, JsonSerializer.SerializeToUtf8Bytes(playback, Exact));
        return playback;
    }
}
