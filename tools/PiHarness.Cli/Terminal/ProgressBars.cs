using PiHarness.Host.Runs;
using Spectre.Console;

namespace PiHarness.Cli.Terminal;

/// <summary>Progress as bars, for a person.</summary>
internal sealed class ProgressBars(IAnsiConsole console, ProgressContext bars) : IRunObserver
{
    private readonly Dictionary<string, ProgressTask> _tasks = [];

    /// <summary>Does the work with bars on a terminal, and with plain lines elsewhere.</summary>
    public static T Show<T>(Screen screen, Func<IRunObserver, T> work)
    {
        if (!screen.IsTerminal)
        {
            return work(new PlainProgress(screen));
        }

        var console = AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(screen.Errors), Interactive = InteractionSupport.Yes });
        return console.Progress().AutoClear(true).HideCompleted(true)
            .Columns(new ProgressBarColumn { Width = 20 }, new PercentageColumn(), new TaskDescriptionColumn { Alignment = Justify.Left })
            .Start(bars => work(new ProgressBars(console, bars)));
    }

    public void Planned(string scenario, int units) => _tasks[scenario] = bars.AddTask(Safe(scenario), maxValue: units);

    public void Warned(string scenario, string warning) => console.MarkupLine($"[yellow]note:[/] {Safe($"{scenario}: {warning}")}");

    public void Reported(string scenario, string status) => _tasks[scenario].Description = $"{Safe(scenario)} [grey]{Safe(status)}[/]";

    public void Foresaw(string cost) => console.MarkupLine(Safe(cost));

    public void UnitFinished(string scenario) => _tasks[scenario].Increment(1);

    public void Finished(ScenarioResult result) => _tasks.GetValueOrDefault(result.Name)?.StopTask();

    private static string Safe(string text) => Markup.Escape(Screen.Plain(text));
}
