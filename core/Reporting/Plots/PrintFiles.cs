using System.Text.RegularExpressions;
using PiHarness.Reporting.Drawing;
using PiHarness.Reporting.Files;

namespace PiHarness.Reporting.Plots;

/// <summary>Writes figures for a paper: as SVG and PDF of a given width, in the user's words, and without their titles.</summary>
internal sealed class PrintFiles(PrintOrder order, OutputFolder folder)
{
    /// <summary>In points. Journals ask for about 7, and for no less than 5.</summary>
    private const float LetterSize = 7, Smallest = 5;

    /// <summary>A narrower chart would have no room beside its labels, so it is scaled down instead.</summary>
    private const float Narrowest = 380;

    private readonly HashSet<string> _met = [];

    /// <summary>Whole words only, so that "x" is not found in "home.x".</summary>
    private readonly Regex _words = new(@"(?<![\w.-])("
        + string.Join('|', order.Labels.Keys.OrderByDescending(word => word.Length).Select(Regex.Escape)) + @")(?![\w-]|\.\w)");

    private float Points => (float)(order.Millimetres / 25.4 * 72);

    /// <summary>Where the figure lies whose plot has this stem.</summary>
    public static string StemOf(string plot) => "figures" + plot[PlotFiles.Folder.Length..];

    public void Write(IReadOnlyList<DrawnPlot> plots)
    {
        var cramped = new List<string>();
        foreach (var (figure, stem) in plots.Select(plot => (plot.Figure, StemOf(plot.Stem))))
        {
            cramped.AddRange(Write(Relabelled(figure), stem) < Smallest ? [stem] : []);
        }

        if (cramped.Count > 0)
        {
            folder.Notes.Add($"These figures have letters below {Wording.Quantity(Smallest, "pt")}, "
                + $"and need a greater --figure-width: {Wording.Some(cramped)}.");
        }

        folder.Notes.AddRange(order.Labels.Keys.Except(_met).Select(word =>
            $"--relabel changed nothing, since no figure has the words '{word}'. Type them as a figure shows them."));
    }

    /// <returns>The size of its letters.</returns>
    private float Write(Figure figure, string stem)
    {
        Picture Record(Figure drawn) =>
            Charts.Record(drawn, Math.Max(Narrowest, MathF.Round(Points * Lettering.Body.Size / LetterSize)), withTitle: false);
        using var picture = Record(figure);
        folder.Write(stem + ".svg", Charts.Svg(figure, picture, Record, order.Millimetres).Svg);
        folder.Write(stem + ".pdf", picture.Pdf(Points));
        if (new ForeignLetters(figure with { Title = "" }).Any)
        {
            folder.Notes.Add(
                $"{stem}.pdf has marks in place of letters that the bundled font lacks. Use the SVG, which has them.");
        }

        return Lettering.Body.Size * Points / picture.Width;
    }

    /// <summary>The title is not drawn, so a word that stands only there has not been met.</summary>
    private Figure Relabelled(Figure figure) =>
        order.Labels.Count == 0 ? figure : (figure with { Title = "" }).Reworded(Relabelled) with { Title = figure.Title };

    private string Relabelled(string text) => _words.Replace(text, word =>
    {
        _met.Add(word.Value);
        return order.Labels[word.Value];
    });
}
