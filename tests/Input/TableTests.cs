namespace PiHarness.Input.Tests;

public sealed class TableTests
{
    private static readonly WantedColumn X = new("x", Quantity.Length);
    private static readonly WantedColumn Y = new("y", Quantity.Length);

    [Theory]
    [InlineData("x,y\n0,0.5\n6.30357,-2\n")]
    [InlineData("x;y\n0;0,5\n6,30357;-2")]
    [InlineData("x\ty\n0\t0,5\n6,30357\t−2")]
    [InlineData("x,y\r0,\"0,5\"\r\"6,30357\",-2")]
    [InlineData("sep=:\nx:y\n0:0.5\n6.30357:-2")]
    [InlineData("\"x\", \"y\"\n\"0\" , 0.5\n 6.30357,\" -2 \"")]
    [InlineData("Ant 3, \"Bert\n\nx, y by GPS\nx y positions\nx,y\n0,0.5\n6.30357,-2")]
    [InlineData("x;y;;\n;;;\n0;0.5;;\n\n  \n6.30357;-2;;\n;;;")]
    [InlineData("note,Y,x_err,X\n5\" off,0.5,1,0\n\"a,\n\"\"b\"\"\",-2,1,6.30357")]
    [InlineData(",x,y\n0,0,0.5\n1,6.30357,-2")]
    [InlineData("\"\",\"X\",\"x\",\"y\"\n\"1\",0,0,0.5\n\"2\",1,6.30357,-2")]
    [InlineData("\"x\" \"y\"\n\"17\" 0 0.5\n\"4\" 6.30357 -2")]
    [InlineData("x\ty\n1\t0\t0.5\n2\t6.30357\t-2")]
    [InlineData("# x y\n0.0e+00   5.0e-01\n# a pause\n6.30357e+00 -2.0e+00 ")]
    [InlineData("X (cm), Y [mm]\n0,500\n630.357,-2000")]
    [InlineData("x_m;y in cm\n0;50\n6,30357;-2E2")]
    [InlineData("X..cm.,y (px),y/m\n0,7,0.5\n630.357,7,-2")]
    [InlineData("x,\"Y\n(cm)\"\n0,50\n6.30357,-200")]
    [InlineData("x,y\n(m),cm\n0,50\n6.30357,-200")]
    [InlineData("```csv\nx,y\n-,-\n0,0.5\n6.30357,-2\n```")]
    [InlineData("sep=§\nx§y\n0§0.5\n6.30357§-2")]
    [InlineData("x | y\n--- | ---\n0 | 0.5\n6.30357 | -2")]
    [InlineData("  n  x \t y\n \"a  b\" 0\t0.5 \n \"\"  6.30357 -2")]
    [InlineData("x, n, y\n0, \"a, b\" , 0.5\n# he said, \"stop\n6.30357, \"Big\" ant, -2")]
    [InlineData("x y\n0 0.5\n# he said \"stop\n6.30357 -2")]
    public void However_it_was_saved_a_table_gives_the_same_doubles(string text)
    {
        var table = Parse(text);

        Assert.Equal([0, 6.30357], table.Numbers(X));
        Assert.Equal([0.5, -2], table.Numbers(Y));
    }

    [Theory]
    [InlineData("x,y\n1.234,5", 1.234)]
    [InlineData("x;y\n1,234;5", 1.234)]
    [InlineData("x;y\n1.234;0.5", 1.234)]
    [InlineData("x\ty\n1,234\t0,125", 1.234)]
    [InlineData("x;y\n1.234;2.000,5", 1234)]
    [InlineData("x,y\n\"1,234\",\"1,000,000\"", 1234)]
    [InlineData("x;y\n1\u202F234,5;0", 1234.5)]
    [InlineData("x;y\n1'234.5;0", 1234.5)]
    public void The_other_cells_show_what_a_mark_means(string text, double expected) =>
        Assert.Equal([expected], Parse(text).Numbers(X));

    [Theory]
    [InlineData("", 0, "empty")]
    [InlineData("x,y\n", 1, "no rows")]
    [InlineData("1,2\n3,4", 1, "needs a header row")]
    [InlineData("title\nx,z\n1,2", 2, "no column 'y'")]
    [InlineData("x_m,x_cm,y\n1,100,2", 1, "could both be 'x'")]
    [InlineData("x (px),y (px)\n1,2", 1, "unit 'px'")]
    [InlineData("x (cm),y\nmm,m\n1,2", 2, "contradicts")]
    [InlineData("x,y\n0,0\n1,5,2,5", 3, "decimal commas")]
    [InlineData("x,y\n0.5,1,start\n0.7,2,end", 2, "Give every column a title")]
    [InlineData("n x y\n1 2 3\n2 3", 3, "has 2 cells")]
    [InlineData("x\ty\n1,234\t5", 2, "Write 1,2340 or 1234")]
    [InlineData("x;y\n1.234;0,5", 2, "thousands separator")]
    [InlineData("x,y\n\n0,0\nNA,1", 4, "'NA' in the column 'x'")]
    [InlineData("x,y\nNaN,1", 2, "not a finite number")]
    [InlineData("x,y\n1e999,1", 2, "not a finite number")]
    [InlineData("x;y\n01.02.2024;1", 2, "not a finite number")]
    [InlineData("x,y\n1 2,1", 2, "not a finite number")]
    [InlineData("n,x,y\n\"a\nb\",1,2\nc,,2", 4, "has no value")]
    [InlineData("x,y,n\n1,2,\"a\n3,4,b", 2, "quote in this row is not closed")]
    [InlineData("x,y\n1,2\nx,y\n3,4", 3, "header comes again")]
    [InlineData("n,x,y\na,1,2\nb,3,4\nTotal,4,6", 4, "summary")]
    public void What_is_ambiguous_or_broken_gets_its_line_and_cause(string text, int line, string words) =>
        Refusal.Says(line, words, () => Parse(text).Numbers(X));

    [Fact]
    public void Angles_and_times_are_converted_too()
    {
        var (turn, wait) = (new WantedColumn("turn", Quantity.Angle), new WantedColumn("wait", Quantity.Time));

        var table = SavedTable.Parse("Turn (rad),wait_min\n3.141592653589793,1.5", "a.csv", turn, wait);

        Assert.Equal(180, table.Numbers(turn)[0], 1e-12);
        Assert.Equal([90], table.Numbers(wait));
    }

    [Fact]
    public void A_quoted_text_keeps_a_separator_that_is_not_ascii()
    {
        var name = new WantedColumn("name", Quantity.Text);

        Assert.Equal(["a§b"], SavedTable.Parse("sep=§\nname§x\n\"a§b\"§1", "a.csv", name, X).Texts(name));
    }

    [Fact]
    public void Texts_lose_their_quotes_and_padding()
    {
        var name = new WantedColumn("name", Quantity.Text);

        var table = SavedTable.Parse("name,x\n\"a \"\"b\"\", c\",1\n #1 ,2\n,3\n\"Big\" ant,4", "a.csv", name, X);

        Assert.Equal(["a \"b\", c", "#1", "", "\"Big\" ant"], table.Texts(name));
    }

    [Theory]
    [InlineData("time,\"battery\n(V)\",left,right\n0,12,0,0\n1,12,5,5\n")]
    [InlineData("Run 3, \"fast\ntime;\"battery\n(V)\";left;right\ns;V;;\n0;12;0;0\n1;12;5;5\n")]
    public void A_wrapped_title_costs_a_loggers_table_no_column(string text)
    {
        using var folder = new TempFolder();

        var table = new LongTable(folder.Write("a.csv", text));

        Assert.Equal(["time", "battery (V)", "left", "right"], table.Titles);
        Assert.Equal(["0", "12", "0", "0"], table.FirstCells);
    }

    private static SavedTable Parse(string text) => SavedTable.Parse(text, "a.csv", X, Y);
}
