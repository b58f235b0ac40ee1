using System.CommandLine.Parsing;
using System.Text.RegularExpressions;

namespace PiHarness.Robots.Tests.Commands;

/// <summary>Walks each page on robots from top to bottom, in an empty folder.</summary>
public sealed partial class DocsTests
{
    [Theory]
    [InlineData("robots.md", 10)]
    [InlineData("recordings.md", 3)]
    [InlineData("drivers.md", 7)]
    public void Every_example_works_as_it_is_written(string page, int examples)
    {
        using var user = new UserFolder();
        var (printed, commands) = ("", 0);
        foreach (Match block in Blocks().Matches(File.ReadAllText(Checkout.PathTo("docs", page)).ReplaceLineEndings("\n")))
        {
            var (language, text) = (block.Groups[1].Value, block.Groups[2].Value);
            var lines = text.Split('\n', StringSplitOptions.RemoveEmptyEntries);
            switch (language)
            {
                case "csharp":
                    Assert.Contains(text, Directory.GetFiles(Checkout.PathTo("tests", "SampleDrivers"), "*.cs")
                        .Select(file => File.ReadAllText(file).ReplaceLineEndings("\n")));
                    Directory.CreateDirectory(user["MyRobot"]);
                    File.Copy(Path.Combine(TestPlugins.Drivers, "SampleDrivers.dll"), user["MyRobot/SampleDrivers.dll"]);
                    break;
                case "yaml":
                    var path = user.Write(lines[0].TrimStart('#', ' '), text);
                    commands += lines[0].StartsWith("# robots/", StringComparison.Ordinal) && LoadProfile(path).Track > 0 ? 1 : 0;
                    break;
                case "text":
                    Assert.All(lines.SelectMany(line => line.Split('…')), part => Assert.Contains(part.Trim(), printed));
                    break;
                default:
                    // The lines that need a device are the subject of the serial tests.
                    foreach (var line in lines.Where(line =>
                        line.StartsWith("piharness ", StringComparison.Ordinal) && !NeedsDevice().IsMatch(line)))
                    {
                        var code = line.EndsWith("# exits with 1", StringComparison.Ordinal) ? 1 : 0;
                        printed = user.Run([.. CommandLineParser.SplitCommandLine(line.Split(" # ")[0]).Skip(1)])
                            .ExitsWith(code).Output;
                        commands++;
                    }

                    break;
            }
        }

        Assert.InRange(commands, examples, 100);
    }

    [GeneratedRegex(@"^```(\w+)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Blocks();

    [GeneratedRegex("/dev/|robot emulate")]
    private static partial Regex NeedsDevice();
}
