using System.Text.Encodings.Web;
using System.Text.Unicode;
using Fluid;
using PiHarness.Reporting.Plots;

namespace PiHarness.Reporting.Page;

/// <summary>report.html: one file that needs no network and no script.</summary>
internal static class ReportPage
{
    public static string Html(RunResult run, IReadOnlyList<WrittenPlot> plots)
    {
        var options = new TemplateOptions { MemberAccessStrategy = new UnsafeMemberAccessStrategy() };
        var context = new TemplateContext(options)
            .SetValue("run", new RunView(run, plots))
            .SetValue("style", Embedded.Text("report.css"));
        var template = new FluidParser(new FluidParserOptions { AllowFunctions = true }).Parse(Embedded.Text("report.liquid"));
        return template.Render(context, HtmlEncoder.Create(UnicodeRanges.All));
    }
}
