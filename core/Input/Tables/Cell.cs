namespace PiHarness.Input;

/// <summary>
/// Where a cell lies in the file's text, without its quotes and padding. A million rows need no million strings.
/// </summary>
internal readonly record struct Cell(int Start, int Length, bool IsQuoted)
{
    public ReadOnlySpan<char> In(string text) => text.AsSpan(Start, Length);

    public string ToText(string text) =>
        IsQuoted ? In(text).ToString().Replace("\"\"", "\"", StringComparison.Ordinal) : In(text).ToString();
}
