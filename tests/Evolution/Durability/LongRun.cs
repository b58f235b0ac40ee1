using System.Globalization;
using System.Text.RegularExpressions;

namespace PiHarness.Evolution.Tests.Durability;

/// <summary>
/// An evolution with a change of stage, a reseeding and a restart, and what comes of it when nothing breaks it.
/// </summary>
internal static class LongRun
{
    public const string Checkpoint = "out/checkpoints/full/long/default-1.checkpoint";
    public const string EveryGeneration = "long --checkpoint-seconds 0";
    public const string Resume = "long --resume";

    private const string Champion = "out/champions/long/default-1.yaml";

    private static readonly Lazy<Task<(string Digest, string Champion)>> Unbroken = new(async () =>
    {
        using var user = NewFolder();
        return ((await user.RunFull("long --threads 1")).Digest, user.Read(Champion));
    });

    /// <summary>
    /// The announcer counts afresh at a reseeding, so its generations are the run's only in the first stage, up to 100.
    /// </summary>
    public static UserFolder NewFolder() => TrackFolder.New().With("long", """
        selection: announcer
        evolution:
          generations: 130
          trials: 16
          checkEvery: 7
          prune: 0.01
          stages:
            calm: { generations: 100, set: { body.gusts: 0 } }
            windy: { reseed: true, restartAfter: 20 }
        """);

    /// <summary>The full tier, in a process of its own.</summary>
    public static ChildProcess StartFull(
        this UserFolder user, string arguments, int? slowFrom = null, string? shell = null, string? plugins = null) =>
        user.Start($"run {arguments} --tier full --out out", slowFrom, plugins, shell);

    public static async Task<Outcome> RunFull(
        this UserFolder user, string arguments, string? shell = null, string? plugins = null)
    {
        using var run = user.StartFull(arguments, shell: shell, plugins: plugins);
        return await run.End();
    }

    /// <summary>Waits until the run next announces this generation.</summary>
    public static Task Reach(this ChildProcess run, int generation) =>
        run.SaysNext(FormattableString.Invariant($"generation {generation}"));

    public static async Task KillAt(this UserFolder user, int generation, string arguments = EveryGeneration)
    {
        using var run = user.StartFull(arguments, slowFrom: generation + 10);
        await run.Reach(generation);
        await run.Kill();
    }

    /// <summary>
    /// The first generation that a run bred, which tells a resume from a fresh start. The forecast's sample is none, nor is the
    /// first generation that a resume does again, as its check on a plugin that reads the environment.
    /// </summary>
    public static int FirstGeneration(this Outcome run)
    {
        var announced = Regex.Match(run.Errors, @"(?ms)^This run will take.*?^generation 1\ngeneration (\d+)$");
        return int.Parse(announced.Groups[1].Value, CultureInfo.InvariantCulture) is > 2 and var second ? second : 1;
    }

    public static async Task AssertUnbroken(this UserFolder user, Outcome run) =>
        Assert.Equal(await Unbroken.Value, (run.Digest, user.Read(Champion)));
}
