using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Fluid;
using PiHarness.Reporting.Resources;

namespace PiHarness.Reporting.Page;

/// <summary>report.html: one file that needs no network, and that can be read without its script.</summary>
internal static class ReportPage
{
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);
    private static readonly TemplateOptions Options = new() { MemberAccessStrategy = new UnsafeMemberAccessStrategy() };
    private static readonly FluidParser Parser = new(new FluidParserOptions { AllowFunctions = true });
    private static readonly ConcurrentDictionary<string, IFluidTemplate> Templates = [];

    /// <summary>
    /// The same on every page, so no user's text is ever part of it. The page's policy lets nothing else run, and knows it by a
    /// hash, for which a browser makes all line ends alike.
    /// </summary>
    private static readonly string Script =
        string.Concat(Array.ConvertAll(["claims.js", "figures.js", "player.js", "views.js"], Embedded.Text))
            .ReplaceLineEndings("\n");

    /// <param name="body">The template of what is particular to this kind of page. It knows the model as "page".</param>
    public static string Render(string body, string title, object model, Provenance? provenance)
    {
        var terms = new Glossary();
        var context = new TemplateContext(Options)
            .SetValue("page", model)
            .SetValue("title", title)
            .SetValue("provenance", provenance is null ? null : new ProvenanceView(provenance))
            .SetValue("glossary", terms)
            .SetValue("define", terms.Define)
            .SetValue("style", Embedded.Text("report.css"))
            .SetValue("script", Script)
            .SetValue("scriptHash", Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Script))));
        return Templates.GetOrAdd(body, Parse).Render(context, Encoder);
    }

    private static IFluidTemplate Parse(string body) => Parser.Parse(Embedded.Text("layout.liquid").Replace(
        "{{ body }}", Embedded.Text("parts.liquid") + Embedded.Text(body), StringComparison.Ordinal));
}
