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
        using var desk = NewDesk();
        return ((await CliProcess.Run(desk, "long --threads 1")).Digest, desk.Read(Champion));
    });

    /// <summary>
    /// The herald counts afresh at a reseeding, so its generations are the run's only in the first stage, up to 100.
    /// </summary>
    public static Desk NewDesk() => new Desk().With("long", """
        selection: herald
        evolution:
          generations: 130
          trials: 16
          checkEvery: 7
          prune: 0.01
          stages:
            calm: { generations: 100, set: { body.gusts: 0 } }
            windy: { reseed: true, restartAfter: 20 }
        """);

    public static async Task KillAt(this Desk desk, int generation, string arguments = EveryGeneration)
    {
        using var run = new CliProcess(desk, arguments, crawlFrom: generation + 10);
        await run.Reach(generation);
        await run.Kill();
    }

    /// <summary>
    /// The first generation that a run bred, which tells a resume from a fresh start. The forecast's sample is none.
    /// </summary>
    public static int FirstGeneration(this Outcome run) =>
        int.Parse(
            Regex.Match(run.Errors, @"(?ms)^The full tier will take.*?^generation (\d+)$").Groups[1].Value,
            CultureInfo.InvariantCulture);

    public static async Task AssertUnbroken(this Desk desk, Outcome run) =>
        Assert.Equal(await Unbroken.Value, (run.Digest, desk.Read(Champion)));
}
