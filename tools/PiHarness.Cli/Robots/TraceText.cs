using PiHarness.Cli.Terminal;

namespace PiHarness.Cli.Robots;

/// <summary>A validation's result, as the terminal shows it.</summary>
internal static class TraceText
{
    public static void Show(TraceResult trace, Screen screen)
    {
        screen.Say(
            $"{trace.File}: {Wording.Quantity(trace.PathLength, "m")} in "
            + $"{Wording.Quantity(trace.Duration, "s")}{(trace.IsSimulated ? ", simulated" : "")}, with the {trace.Drive} drive");
        foreach (var signal in trace.Signals.Where(signal => signal.ReadAs is not null))
        {
            screen.Say($"  Read as {signal.ReadAs}: {signal.Source}{(signal.Unit == "" ? "" : $" ({signal.Unit})")}");
        }

        foreach (var answer in trace.Answers)
        {
            screen.Say($"  {answer.Asked} {trace.InWords(answer)}");
            trace.FindingsOn(answer.Question).ToList().ForEach(finding => screen.Say($"    {finding.InWords}"));
            answer.Evidence.ToList().ForEach(line => screen.Say($"      {line}"));
        }

        trace.Unchecked.ToList().ForEach(signals => screen.Say($"  Not checked: {signals}"));
        trace.Notes.ToList().ForEach(note => screen.Say($"  note: {note}"));
    }

    /// <summary>Such as "1 error, 0 warnings, 1 question not checked."</summary>
    public static string Totals(List<TraceResult> traces)
    {
        var findings = traces.SelectMany(trace => trace.Findings).ToLookup(finding => finding.Severity);
        var open = traces.Sum(trace => trace.Answers.Count(answer => trace.ReplyTo(answer) == Reply.NotChecked));
        return $"{Wording.Count(findings[Severity.Error].Count(), "error")}, "
            + $"{Wording.Count(findings[Severity.Warning].Count(), "warning")}"
            + (open > 0 ? $", {Wording.Count(open, "question")} not checked." : ".");
    }
}
