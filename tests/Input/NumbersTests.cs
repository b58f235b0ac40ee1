using System.Globalization;

namespace PiHarness.Input.Tests;

public sealed class NumbersTests
{
    [Theory]
    [InlineData("1.2345678901234567", 1.2345678901234567)]
    [InlineData("010", 10)]
    [InlineData("-.5", -0.5)]
    [InlineData("−98.7613", -98.7613)]
    [InlineData("1E-3", 0.001)]
    [InlineData("135_518.5", 135518.5)]
    [InlineData(".inf", double.PositiveInfinity)]
    [InlineData("-Infinity", double.NegativeInfinity)]
    public void A_real_is_the_exact_double(string text, double expected) => Assert.Equal(expected, Numbers.Real(Typed(text)));

    [Theory]
    [InlineData("0,05", "Write 0.05")]
    [InlineData("135,518", "Write 135.518 or 135518")]
    [InlineData("1,000,000", "Write 1000000")]
    [InlineData("NaN", "not a number")]
    [InlineData(".nan", "not a number")]
    [InlineData("0x10", "not a number")]
    [InlineData("5 cm", "not a number")]
    [InlineData("", "not a number")]
    [InlineData("1e999", "too large")]
    public void What_is_not_a_real_is_refused_with_the_mend(string text, string words) =>
        Refusal.Says(7, words, () => Numbers.Real(Typed(text)));

    [Theory]
    [InlineData("010", 10)]
    [InlineData("1e5", 100_000)]
    [InlineData("2.5e3", 2500)]
    [InlineData("100_000", 100_000)]
    [InlineData("-3.0", -3)]
    [InlineData("9223372036854775807", long.MaxValue)]
    public void A_whole_number_is_decimal_and_exact(string text, long expected) =>
        Assert.Equal(expected, Numbers.Whole(Typed(text)));

    [Theory]
    [InlineData("2.5", "not a whole number")]
    [InlineData("1e-40", "not a whole number")]
    [InlineData("9223372036854775808", "too large")]
    [InlineData(".inf", "a whole number")]
    public void What_is_not_whole_is_never_rounded(string text, string words) =>
        Refusal.Says(7, words, () => Numbers.Whole(Typed(text)));

    [Theory]
    [InlineData("true", "false")]
    [InlineData("Yes", "No")]
    [InlineData("ON", "oFF")]
    public void Flags_have_three_spellings_in_any_case(string yes, string no) =>
        Assert.Equal((true, false), (Numbers.Flag(Typed(yes)), Numbers.Flag(Typed(no))));

    [Fact]
    public void Any_other_word_is_no_flag() => Refusal.Says(7, "neither true nor false", () => Numbers.Flag(Typed("maybe")));

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void The_culture_changes_nothing(string culture)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            Assert.Equal(0.05, Numbers.Real(Typed("0.05")));
            Assert.Equal(double.PositiveInfinity, Numbers.Real(Typed("INFINITY")));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void A_message_quotes_text_briefly_and_without_control_characters()
    {
        var problem = Refusal.Says(7, "…", () => Numbers.Real(Typed("\e[2J" + new string('x', 1000))));

        Assert.DoesNotContain('\e', problem.Message);
        Assert.InRange(problem.Message.Length, 1, 200);
    }

    private static Scalar Typed(string text) => new(new Place("a.yaml", 7), text);
}
