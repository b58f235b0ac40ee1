using System.CommandLine;
using PiHarness.Reporting.Files;

namespace PiHarness.Cli;

/// <summary>The options that ask for a page's figures as a paper needs them.</summary>
internal sealed class PrintOptions
{
    private const double Narrowest = 40, Widest = 400;

    private readonly Option<string> _width = new("--figure-width")
    {
        Description = "Also write each figure for a paper: SVG and PDF this many millimetres wide, with no title.",
        HelpName = "MM",
    };
    private readonly Option<string[]> _labels = new("--relabel")
    {
        Description = "Put your own words in place of some in those figures. Repeatable.",
        HelpName = "OLD=NEW",
    };

    public void AddTo(Command command) => Array.ForEach<Option>([_width, _labels], command.Add);

    /// <returns>Null if none are asked for.</returns>
    public PrintOrder? Read(ParseResult parsed)
    {
        var labels = new Dictionary<string, string>();
        foreach (var typed in parsed.GetValue(_labels) ?? [])
        {
            // The last sign counts, since the label of a variant may hold one.
            var (sign, place) = (typed.LastIndexOf('='), new Place($"{_labels.Name} {typed}"));
            if (sign < 1 || !labels.TryAdd(typed[..sign], typed[(sign + 1)..]))
            {
                throw place.Error(sign < 1 ? "write it as OLD=NEW, such as x=East." : "these words have a new label already.");
            }
        }

        if (parsed.GetValue(_width) is not { } width)
        {
            return labels.Count == 0
                ? null
                : throw new Place(_labels.Name).Error($"this changes only the figures for a paper. Add {_width.Name} 85.");
        }

        return Numbers.Real(new(new(_width.Name), width)) is >= Narrowest and <= Widest and var millimetres
            ? new(millimetres, labels)
            : throw new Place(_width.Name).Error(FormattableString.Invariant(
                $"give {Narrowest} to {Widest} millimetres. A journal's column is about 85, and its page about 175."));
    }
}
