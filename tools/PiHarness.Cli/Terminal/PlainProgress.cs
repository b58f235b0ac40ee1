using PiHarness.Host.Execution;

namespace PiHarness.Cli.Terminal;

/// <summary>Progress as lines, for a log.</summary>
internal sealed class PlainProgress(Screen screen) : IRunObserver
{
    private static readonly TimeSpan Quiet = TimeSpan.FromSeconds(10);

    private readonly System.Diagnostics.Stopwatch _sinceStatus = System.Diagnostics.Stopwatch.StartNew();

    public void Foresaw(string cost) => screen.Note(cost);

    public void Noted(string note) => screen.Note($"note: {note}");

    public void Planned(string scenario, int units)
    {
    }

    public void Warned(string scenario, string warning) => screen.Note($"note: {scenario}: {warning}");

    public void Reported(string scenario, string status)
    {
        if (_sinceStatus.Elapsed >= Quiet)
        {
            screen.Note($"{scenario}: {status}");
            _sinceStatus.Restart();
        }
    }

    public void UnitFinished(string scenario)
    {
    }

    public void Finished(ScenarioResult result) =>
        screen.Note(FormattableString.Invariant(
            $"{result.Name}: {(result.Failure is null ? "done" : "failed")} in {result.Seconds:0.0} s")
            + (result.CachedUnits > 0 ? $", with {Wording.FromCache(result.CachedUnits, result.Units)}" : ""));
}
