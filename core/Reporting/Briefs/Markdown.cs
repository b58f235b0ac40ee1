namespace PiHarness.Reporting.Briefs;

/// <summary>A brief as Markdown, short enough for a comment on a pull request.</summary>
public static class Markdown
{
    private const int MaxRows = 80;

    public static string Of(Brief brief) => string.Join('\n', brief.Sections.SelectMany(Blocks).Prepend(
        $"### {Plain(brief.Title)}\n\n{(brief.Notice is null ? "" : $"**{Plain(brief.Notice)}**\n\n")}{Plain(brief.Lead)}\n"));

    /// <summary>The last line of a summary. The page has the rest.</summary>
    public static string Footer(Provenance? provenance) =>
        provenance is null ? "" : $"\nMade by PiHarness {Plain(provenance.ToolVersion)} with: {Plain(provenance.Command)}\n";

    /// <summary>The cells are Markdown already, and the first row is the header.</summary>
    public static string Table(IReadOnlyList<string[]> rows)
    {
        string[][] lines = [rows[0], Array.ConvertAll(rows[0], _ => "---"), .. rows.Skip(1)];
        return string.Concat(lines.Select(cells => $"| {string.Join(" | ", cells)} |\n"));
    }

    /// <summary>Users' text must not become markup, a link or a mention.</summary>
    public static string Plain(string text) => string.Concat(text.Select(letter => letter switch
    {
        '@' => "@&#8203;",
        '\\' or '`' or '*' or '_' or '[' or ']' or '<' or '>' or '|' or '#' or '~' or '&' or '$' => $"\\{letter}",
        _ => char.IsControl(letter) ? " " : letter.ToString(),
    }));

    private static IEnumerable<string> Blocks(BriefSection section)
    {
        yield return $"**{Plain(section.Heading)}**\n";
        if (section.Table.Count > 0)
        {
            yield return Table([.. section.Table.Take(MaxRows + 1).Select(row => Array.ConvertAll(row, Plain))]);
        }

        if (section.Table.Count - 1 - MaxRows is > 0 and var more)
        {
            yield return $"The report has {Wording.Count(more, "more row")}.\n";
        }

        foreach (var paragraph in section.Text.Take(MaxRows))
        {
            yield return $"{Plain(paragraph)}\n";
        }
    }
}
