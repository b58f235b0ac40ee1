using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace PiHarness.Reporting.Drawing;

/// <summary>Makes Skia's SVG scalable, smaller, the same at each run, and fit for a viewer that lacks the font.</summary>
internal static partial class PortableSvg
{
    public static string From(string skiaSvg, string title, double? millimetres)
    {
        var svg = XElement.Parse(skiaSvg);
        var names = svg.Name.Namespace;
        svg.SetAttributeValue("viewBox", $"0 0 {svg.Attribute("width")?.Value} {svg.Attribute("height")?.Value}");
        if (millimetres is { } across)
        {
            var down = across * FirstNumber(svg, "height") / FirstNumber(svg, "width");
            svg.SetAttributeValue("width", FormattableString.Invariant($"{across:0.##}mm"));
            svg.SetAttributeValue("height", FormattableString.Invariant($"{down:0.##}mm"));
        }

        svg.SetAttributeValue("font-family", "'DejaVu Sans', Verdana, sans-serif");
        svg.AddFirst(new XElement(names + "title", Lettering.Drawable(title)));

        foreach (var text in svg.Descendants(names + "text").ToList())
        {
            PinWidth(text);
        }

        foreach (var image in svg.Descendants(names + "image"))
        {
            image.SetAttributeValue("style", "image-rendering:optimizeSpeed;image-rendering:pixelated");
        }

        foreach (var place in svg.Descendants().Attributes().Where(place => place.Name.LocalName is "d" or "cx" or "cy"))
        {
            place.Value = SurplusDigits().Replace(place.Value, "");
        }

        RenumberClips(svg);
        return svg.ToString(SaveOptions.DisableFormatting) + "\n";
    }

    /// <summary>Skia places each letter, which spoils the spacing of any other font. Give the line's extent instead.</summary>
    private static void PinWidth(XElement text)
    {
        var bold = text.Attribute("font-weight") is not null;
        text.Value = text.Value.Trim('\n', '\t');
        var width = new Lettering(FirstNumber(text, "font-size"), bold).Width(text.Value);

        text.SetAttributeValue("x", Math.Round(FirstNumber(text, "x") + (width / 2), 1));
        text.SetAttributeValue("y", Math.Round(FirstNumber(text, "y"), 1));
        text.SetAttributeValue("text-anchor", "middle");
        text.SetAttributeValue("textLength", Math.Round(width, 1));
        text.SetAttributeValue("lengthAdjust", "spacingAndGlyphs");
        text.SetAttributeValue("font-weight", bold ? "bold" : null);
        text.SetAttributeValue("font-family", null);
    }

    /// <summary>Skia numbers clips with one counter for the whole process.</summary>
    private static void RenumberClips(XElement svg)
    {
        var references = new Dictionary<string, string>();
        foreach (var element in svg.Descendants())
        {
            if (element.Name.LocalName == "clipPath" && element.Attribute("id") is { } id)
            {
                var name = string.Create(CultureInfo.InvariantCulture, $"clip{references.Count}");
                references[$"url(#{id.Value})"] = $"url(#{name})";
                id.Value = name;
            }
            else if (element.Attribute("clip-path") is { } reference)
            {
                reference.Value = references[reference.Value];
            }
        }
    }

    private static float FirstNumber(XElement element, string attribute) =>
        float.Parse(element.Attribute(attribute)?.Value.Split(',')[0] ?? "0", CultureInfo.InvariantCulture);

    [GeneratedRegex(@"(?<=\.\d\d)\d+")]
    private static partial Regex SurplusDigits();
}
