using System.Text;

namespace PiHarness.Robots.Tests.Reading;

public sealed class TableTests
{
    private const string Header = "time,x,y,heading,right,left\n";

    private static readonly Row[] Run = new Drive(OptiOdom) { Noise = 2e-4 }.Along((1, 0.2, 0), (1, 0.1, 1));
    private static readonly string Clean = Drive.Csv(Run);

    private static readonly Dictionary<string, string> Saved = new()
    {
        ["a header"] = Header + Clean,
        ["a title and empty rows"] = $"Run 3, 2024-01-01\n\n{Header}\n{Clean}\n\n",
        ["a title and no header"] = $"# Run 3 of 2024\n{Clean}",
        ["titles that are not known"] = $"a,b,c,d,e,f\n{Clean}",
        ["semicolons and decimal commas"] = Clean.Replace(',', ';').Replace('.', ',').Replace("\n", "\r\n"),
        ["tabs"] = Clean.Replace(',', '\t'),
        ["spaces"] = Clean.Replace(",", "   "),
        ["a comma at the end of each row"] = Clean.Replace("\n", ",\n"),
        ["pandas' numbers for rows and columns"] =
            ",0,1,2,3,4,5\n" + string.Concat(Run.Select((row, index) => $"{index},{Drive.Csv([row])}")),
        ["other titles, units and order"] = "Timestamp (ms),X (cm),Y (cm),Yaw (deg),ticks_left,ticks_right\n"
            + Drive.Csv(Run.Select(row =>
                new Row(1.7e12 + 1000 * row.Time, 100 * row.X, 100 * row.Y, row.Heading / Maths.Degree, row.Left, row.Right))),
    };

    public static TheoryData<string> Ways => [.. Saved.Keys];

    [Theory]
    [MemberData(nameof(Ways))]
    public void A_table_gives_the_same_result_with(string way)
    {
        var (clean, saved) = (Traces.Validate(Clean, OptiOdom), Traces.Validate(Saved[way], OptiOdom));

        Assert.Equal("", saved.Kinds());
        Assert.Equal(clean.Accuracy!.Ape.Position.Count, saved.Accuracy!.Ape.Position.Count);
        Assert.Equal(clean.Accuracy.Ape.Position.Rmse, saved.Accuracy.Ape.Position.Rmse, 1e-12);
    }

    [Theory]
    [InlineData("", "trace.csv: the file is empty")]
    [InlineData("0,0,0,0,0,0\n", "nothing to compare")]
    [InlineData("0,0,0,0,0\n1,0,0,0,0\n", "trace.csv:1: this row has 5 cells, and the profile's 'order' lists 6")]
    [InlineData("0,0,0,0,0,0\n1,0,0,0,0,0\n2,0,0,0,O,0\n", "trace.csv:3: 'O' in the column 'right'")]
    [InlineData("t,left,right,x,heading\n0,0,0,0,0\n1,1,1,0,0\n", "a pose needs its 'y'")]
    [InlineData("x,y,t,heading,a,b\n0,0,0,0,0,0\n0,0,1,0,0,0\n", "is not where the profile's 'order' has it")]
    public void What_cannot_be_read_is_refused_with_the_reason(string text, string words) =>
        Assert.Contains(words, Assert.Throws<InputException>(() => Traces.Validate(text, OptiOdom)).Message);

    [Fact]
    public void A_missing_value_is_a_finding_and_truth_may_be_sparser_than_the_wheels()
    {
        var lost =
            Traces.Validate(Drive.Csv(Run.Select((row, index) => index == 10 ? row with { Left = double.NaN } : row)), OptiOdom);
        var sparse = Traces.Validate(
            Drive.Csv(Run.Select((row, index) =>
                index % 2 == 0 ? row : row with { X = double.NaN, Y = double.NaN, Heading = double.NaN })).Replace("NaN", ""),
            OptiOdom);

        Assert.Equal((FindingKind.BadValue, 0.5), (lost.Findings.Single().Kind, lost.Findings[0].Time));
        Assert.Equal(("", 21), (sparse.Kinds(), sparse.Accuracy!.Ape.Position.Count));
    }

    [Fact]
    public void A_table_of_several_blocks_keeps_its_encoding_its_units_and_its_line_numbers()
    {
        using var folder = new TempFolder();
        var rows = string.Concat(Enumerable.Range(0, 60_000).Select(row => $"{10 * row};1;1;one of the many notes\r\n"));
        TraceResult Read(string more)
        {
            File.WriteAllText(folder["long.csv"], $"Étude\r\nt (ms);left;right;note\r\n{rows}{more}", Encoding.Unicode);
            return new Validation(folder["long.csv"], OptiOdom, new() { SoundnessOnly = true }).Result();
        }

        var result = Read("");

        Assert.Equal(("", 60_000), (result.Kinds(), result.Answers[0].Compared));
        Assert.Equal(599.99, result.Duration, 1e-9);
        Assert.Contains("long.csv:60003:", Assert.Throws<InputException>(() => Read("600000;x;1;\r\n")).Message);
    }
}
