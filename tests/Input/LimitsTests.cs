namespace PiHarness.Input.Tests;

public sealed class LimitsTests
{
    private static readonly WantedColumn X = new("x", Quantity.Length);

    [Fact]
    public void Nesting_may_reach_the_limit() => Assert.IsType<Sequence>(Parse(Nested(Limits.YamlDepth, "1")));

    [Theory]
    [InlineData(Limits.YamlDepth + 1)]
    [InlineData(500_000)]
    public void Deeper_nesting_is_refused(int depth) => Refusal.Says(1, "nested deeper", () => Parse(Nested(depth, "1")));

    [Fact]
    public void An_alias_cannot_smuggle_in_more_depth() =>
        Refusal.Says(2, "nested deeper", () => Parse($"a: &a {Nested(20, "1")}\nb: {Nested(20, "*a ")}"));

    [Fact]
    public void An_alias_bomb_is_refused()
    {
        var levels = Enumerable.Range(1, 20).Select(level => $"a{level}: &a{level} [{Repeat($"*a{level - 1}, ", 10)}]");

        Refusal.Says(7, "aliases expand", () => Parse(string.Join('\n', levels.Prepend("a0: &a0 x"))));
    }

    [Fact]
    public void Aliases_of_one_long_text_count_its_length() =>
        Refusal.Says(2, "aliases expand", () => Parse($"a: &a {new string('x', 100_000)}\nb: [{Repeat("*a, ", 11)}]"));

    [Fact]
    public void Too_many_values_are_refused() =>
        Refusal.Says(1, "more keys and values", () => Parse($"[{Repeat("1, ", Limits.YamlValues)}]"));

    [Fact]
    public void A_yaml_file_past_the_size_limit_is_refused()
    {
        using var folder = new TempFolder();
        var path = folder.Write("large.yaml", new string('#', (int)Limits.YamlBytes + 1));

        Refusal.Says(0, "limit of 4 MB", () => Binding.Document.Read(path, Checkout.Root, "scenario"));
    }

    [Fact]
    public void A_row_of_too_many_cells_is_refused() =>
        Refusal.Says(2, "more cells than the limit", () =>
            SavedTable.Parse("x,y\n" + Repeat("1,", Limits.TableColumns + 1), "a.csv", X));

    [Fact]
    public void The_header_is_sought_below_a_limited_number_of_titles()
    {
        Assert.Equal(1, SavedTable.Parse(Repeat("note\n", Limits.TableTitleRows) + "x\n1", "a.csv", X).RowCount);
        var problem = Refusal.Says(
            1, "no column 'x'", () => SavedTable.Parse(Repeat("note\n", Limits.TableTitleRows + 1) + "x\n1", "a.csv", X));
        Assert.Contains("limit is 100 rows of titles", problem.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Rows_of_numbers_are_not_taken_for_too_many_titles()
    {
        var problem = Refusal.Says(1, "no column 'x'", () => SavedTable.Parse("a,b\n" + Repeat("1,2\n", 200), "a.csv", X));

        Assert.DoesNotContain("limit", problem.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_row_past_the_size_limit_is_refused() =>
        Refusal.Says(3, "limit of 16 MB", () =>
            SavedTable.Parse("x,note\n1,a\n2," + new string('a', (int)Limits.RowBytes), "a.csv", X));

    private static Node Parse(string text) => Yaml.Parse(text, "a.yaml");

    private static string Nested(int depth, string core) => new string('[', depth) + core + new string(']', depth);

    private static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));
}
