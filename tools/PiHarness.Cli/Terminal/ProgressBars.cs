using PiHarness.Host.Execution;
using Spectre.Console;

namespace PiHarness.Cli.Terminal;

/// <summary>Progress as bars, for a person: one for the whole run, and one for each scenario that is under way.</summary>
internal sealed class ProgressBars(IAnsiConsole console, ProgressContext bars) : IRunObserver
{
    private readonly Dictionary<string, ProgressTask> _tasks = [];
    private readonly Dictionary<string, int> _units = [];
    private readonly ProgressTask _whole = bars.AddTask("checking the scenarios");
    private int _finished;

    /// <summary>Does the work with bars on a terminal, and with plain lines elsewhere.</summary>
    public static T Show<T>(Screen screen, Func<IRunObserver, T> work)
    {
        if (!screen.IsTerminal)
        {
            return work(new PlainProgress(screen));
        }

        var console = AnsiConsole.Create(
            new() { Out = new AnsiConsoleOutput(screen.Errors), Interactive = InteractionSupport.Yes });
        return console.Progress().AutoClear(true).HideCompleted(true)
            .Columns(
                new ProgressBarColumn { Width = 20 },
                new PercentageColumn(),
                new TaskDescriptionColumn { Alignment = Justify.Left })
            .Start(bars => work(new ProgressBars(console, bars)));
    }

    public void Foresaw(string cost) => console.MarkupLine(Safe(cost));

    public void Noted(string note) => console.MarkupLine($"[yellow]note:[/] {Safe(note)}");

    public void Planned(string scenario, int units)
    {
        _units[scenario] = units;
        _whole.MaxValue = _units.Count;
        Count();
    }

    public void Warned(string scenario, string warning) =>
        console.MarkupLine($"[yellow]note:[/] {Safe($"{scenario}: {warning}")}");

    public void Reported(string scenario, string status) =>
        BarOf(scenario).Description = $"{Safe(scenario)} [grey]{Safe(status)}[/]";

    public void UnitFinished(string scenario)
    {
        BarOf(scenario).Increment(1);
        _whole.Increment(1.0 / _units[scenario]);
    }

    public void Finished(ScenarioResult result)
    {
        if (_tasks.TryGetValue(result.Name, out var bar))
        {
            bar.StopTask();
            _finished++;
            Count();
        }
    }

    private static string Safe(string text) => Markup.Escape(Screen.Plain(text));

    private void Count() =>
        _whole.Description = FormattableString.Invariant(
            $"[bold]{_finished} of {Wording.Count(_units.Count, "scenario")} done[/]");

    /// <summary>Bars for scenarios that are still waiting would push the moving ones off the screen.</summary>
    private ProgressTask BarOf(string scenario) =>
        _tasks.GetValueOrDefault(scenario)
        ?? (_tasks[scenario] = bars.AddTaskBefore(Safe(scenario), _whole, maxValue: _units[scenario]));
}
