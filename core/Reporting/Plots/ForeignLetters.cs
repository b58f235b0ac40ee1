using System.Globalization;
using System.Text;
using PiHarness.Reporting.Drawing;

namespace PiHarness.Reporting.Plots;

/// <summary>
/// The letters of a figure that the bundled font lacks, such as Chinese ones. Skia can put only a font's own letters into an SVG,
/// so each is drawn as a wide letter that the figure does not use, and changed back in the file. The viewer's fonts then show it.
/// </summary>
internal sealed class ForeignLetters
{
    private static readonly Lazy<List<Rune>> Widest = new(() =>
    [
        .. Enumerable.Range(0xc0, 0x500).Select(code => new Rune(code))
            .Where(rune => Rune.IsLetter(rune) && !Lettering.Lacks(rune))
            .OrderByDescending(rune => Lettering.Body.Width($"{rune}")),
    ]);

    private readonly Dictionary<Rune, Rune> _standIns;

    public ForeignLetters(Figure figure)
    {
        var words = new HashSet<string>();
        string Noted(string text)
        {
            words.Add(text);
            return text;
        }

        figure.Reworded(Noted, withUnits: true);
        var used = words.SelectMany(text => text.EnumerateRunes()).Distinct().ToList();
        var lacking = used.FindAll(rune => Lettering.Lacks(rune) && Rune.GetUnicodeCategory(rune)
            is not (UnicodeCategory.Control or UnicodeCategory.OtherNotAssigned));
        _standIns = lacking.Count == 0 ? [] : lacking.Zip(Widest.Value.Except(used)).ToDictionary();
    }

    public bool Any => _standIns.Count > 0;

    public Figure Disguised(Figure figure) => figure.Reworded(text => Swapped(text, _standIns), withUnits: true);

    public string Restored(string svg) => Any ? Swapped(svg, _standIns.ToDictionary(pair => pair.Value, pair => pair.Key)) : svg;

    private static string Swapped(string text, Dictionary<Rune, Rune> swaps) =>
        string.Concat(text.EnumerateRunes().Select(rune => swaps.GetValueOrDefault(rune, rune)));
}
