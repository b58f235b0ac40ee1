namespace PiHarness.Input;

/// <summary>Quotes a user's text in a message: short, on one line, and with nothing that a terminal would act on.</summary>
public static class Excerpt
{
    private const int MaxLength = 60;

    public static string Of(ReadOnlySpan<char> text)
    {
        var shown = text.Length > MaxLength ? $"{text[..MaxLength]}…" : text.ToString();
        return $"'{string.Concat(shown.Select(letter => char.IsControl(letter) ? ' ' : letter))}'";
    }
}
