using System.Xml.Linq;
using PiHarness.Reporting.Files;
using PiHarness.Reporting.Page;
using PiHarness.Reporting.Plots;

namespace PiHarness.Reporting.Traces;

/// <summary>Writes everything that a validation leaves in its output folder.</summary>
public static class TraceReport
{
    public static string[] Names => ["traces.json", "junit.xml", "report.html"];

    /// <exception cref="IOException">A file could not be written.</exception>
    public static void Write(IReadOnlyList<TraceResult> traces, OutputFolder folder) => folder.Fill(() =>
    {
        folder.Write("traces.json", TraceJson.Text(traces));
        folder.Write("junit.xml", JUnitXml.Document(0, traces.Select(Suite)));

        static string Name(TraceResult trace) => Path.GetFileNameWithoutExtension(Path.TrimEndingDirectorySeparator(trace.File));
        var plots = PlotFiles.Write(traces.Select(trace => (Name(trace), trace.Figures)), folder);
        List<TraceView> views = [.. traces.Select((trace, index) => new TraceView(trace, index + 1, [.. plots[index]]))];
        var page = new { Lead = Lead(traces), Traces = views };
        folder.Write("report.html", ReportPage.Render("traces.liquid", "PiHarness trace report", page, folder.Provenance));
    });

    /// <summary>The finding in a sentence. It says "no fault" only of what was checked.</summary>
    private static string Lead(IReadOnlyList<TraceResult> traces)
    {
        string Kinds(Severity severity) => string.Join(", ", traces.SelectMany(trace => trace.Findings)
            .Where(finding => finding.Severity == severity).Select(finding => finding.Name).Distinct());
        var (faulty, unread) = (traces.Count(trace => trace.HasErrors), traces.Count(trace => trace.Error is not null));
        var open = traces.Sum(trace => trace.Answers.Count(answer => trace.ReplyTo(answer) == Reply.NotChecked));
        var subject = traces is [var only] ? only.File : Wording.Count(traces.Count, "recording");
        string[] sentences =
        [
            faulty > 0 ? $"Errors were found in {(traces.Count > 1 ? $"{Wording.Quantity(faulty)} of " : "")}{subject}: "
                + $"{Kinds(Severity.Error)}."
                : unread == traces.Count ? $"Nothing could be checked in {subject}."
                : $"No error was found in what could be checked of {subject}.",
            Kinds(Severity.Warning) is not "" and var warnings ? $"There are warnings of {warnings}." : "",
            unread > 0 && unread < traces.Count ? $"{Wording.Count(unread, "recording")} could not be checked." : "",
            open > 0 ? $"{Wording.Count(open, "question")} could not be answered." : "",
        ];
        return string.Join(' ', sentences.Where(sentence => sentence != ""));
    }

    private static XElement Suite(TraceResult trace) => JUnitXml.Counted("testsuite", trace.File, 0, trace.Answers
        .Select(answer => JUnitXml.Case(trace.File, answer.Asked, 0, OutcomeOf(trace, answer)))
        .Concat(trace.Error is { } error
            ? [JUnitXml.Case(trace.File, "Can it be checked?", 0, JUnitXml.Outcome("error", error))]
            : []));

    /// <summary>A "no" that rests on no error fails nothing, as in the exit code, but it is not shown as passed.</summary>
    private static XElement? OutcomeOf(TraceResult trace, Answer answer)
    {
        var findings = trace.FindingsOn(answer.Question).ToList();
        var details = findings.Select(finding => finding.InWords);
        return findings.Exists(finding => finding.Severity == Severity.Error)
            ? JUnitXml.Outcome(
                "failure", string.Join(", ", findings.Select(finding => finding.Kind.Word()).Distinct()),
                string.Join('\n', details))
            : trace.ReplyTo(answer) != Reply.Yes
                ? JUnitXml.Outcome("skipped", string.Join(' ', details.Prepend($"{trace.OutcomeOf(answer)}. {answer.Summary}")))
            : findings.Count > 0 ? new("system-out", string.Join('\n', findings.Select(finding => $"warning: {finding.Name}")))
            : null;
    }
}
