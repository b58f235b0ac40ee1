namespace PiHarness.Results;

/// <summary>What a study found, in words, tables and pictures. The terminal, the page and the Markdown all show this.</summary>
/// <param name="Lead">The finding, in a sentence or two.</param>
public sealed record Brief(string Title, string Lead, IReadOnlyList<BriefSection> Sections, IReadOnlyList<Figure> Figures)
{
    /// <summary>Stands above all else, if the command line changed what was run.</summary>
    public string? Notice { get; init; }

    /// <summary>Each is written as NAME.csv.</summary>
    public IReadOnlyDictionary<string, Table> Tables { get; init; } = new Dictionary<string, Table>();

    /// <summary>A trial that the page plays.</summary>
    public Playback? Playback { get; init; }
}

public sealed record BriefSection(string Heading)
{
    /// <summary>The first row is the header. Empty for none.</summary>
    public IReadOnlyList<string[]> Table { get; init; } = [];

    /// <summary>Paragraphs under the table.</summary>
    public IReadOnlyList<string> Text { get; init; } = [];
}
