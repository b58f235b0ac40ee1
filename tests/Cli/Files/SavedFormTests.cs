using System.Text;

namespace PiHarness.Cli.Tests.Files;

/// <summary>The readers' own tests cover each form. These show that every kind of file goes through those readers.</summary>
public sealed class SavedFormTests : IDisposable
{
    private readonly UserFolder user = new();

    [Theory]
    [InlineData(
        "fit FILE --model mittelstaedt",
        "leg1,turn1,leg2,error,note\n2.5,90,1,8.5,a\n2,60,1,5,\n1,-90,2,-3,\n",
        "sep=;\nFourmis, été\n\n;\"Error (°)\";LEG2 [m];Turn1 (deg);Leg1 (cm);note\n1;8,5;1;90;250;à\n\n2;5;1;60;200;\n"
        + "3;-3;2;-90;100;\n")]
    [InlineData("describe FILE", "\n\ntitle: Été\n" + Turntable, "# Été\n\ntitle: \"Été\"\n" + Turntable)]
    [InlineData(
        "trace validate run.csv --robot FILE",
        "track: 0.3\nwheelDiameter: 0.1\nticksPerTurn: 1000\n",
        "# Été\n\nticksPerTurn: 1000\nwheelDiameter: 0.1\ntrack: 0.3\n")]
    public void A_file_as_Windows_saves_it_gives_the_clean_result(string command, string clean, string saved)
    {
        user.Write("run.csv", "t,left,right,x,y,heading\n" + string.Concat(
            Enumerable.Range(0, 20).Select(time => $"{time},{100 * time},{100 * time},{314 * time}e-4,0,0\n")));
        var name = command.StartsWith("fit", StringComparison.Ordinal) ? "own.csv" : "own.yaml";
        string Answer(string text, Encoding encoding)
        {
            File.WriteAllText(user[name], text, encoding);
            return user.Run([.. command.Replace("FILE", name).Split(' '), "--json"]).ExitsWith(0).Output;
        }

        var expected = Answer(clean, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));

        Assert.Equal(expected, Answer(saved.Replace("\n", "\r\n"), Encoding.Unicode));
        Assert.Equal(expected, Answer(saved.Replace("\n", "\r"), Encoding.Latin1));
    }

    public void Dispose() => user.Dispose();
}
