using System.Text.Encodings.Web;
using System.Text.Unicode;
using Fluid;
using PiHarness.Reporting.Resources;

namespace PiHarness.Reporting.Page;

/// <summary>report.html: one file that needs no network and no script.</summary>
internal static class ReportPage
{
    /// <param name="name">What the page calls the model.</param>
    public static string Render(string page, string name, object model)
    {
        var options = new TemplateOptions { MemberAccessStrategy = new UnsafeMemberAccessStrategy() };
        var context = new TemplateContext(options)
            .SetValue(name, model)
            .SetValue("style", Embedded.Text("report.css"));
        var template = new FluidParser(new FluidParserOptions { AllowFunctions = true }).Parse(Embedded.Text(page));
        return template.Render(context, HtmlEncoder.Create(UnicodeRanges.All));
    }
}
