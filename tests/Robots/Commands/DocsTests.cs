using System.CommandLine.Parsing;
using System.Text.RegularExpressions;

namespace PiHarness.Robots.Tests.Commands;

/// <summary>Walks docs/robots.md from top to bottom, in an empty folder.</summary>
public sealed partial class DocsTests
{
    [Fact]
    public void Every_example_works_as_it_is_written()
    {
        using var user = new UserFolder();
        var (printed, commands) = ("", 0);
        foreach (Match block in Blocks().Matches(File.ReadAllText(Checkout.PathTo("docs", "robots.md")).ReplaceLineEndings("\n")))
        {
            var (language, text) = (block.Groups[1].Value, block.Groups[2].Value);
            var lines = text.Split('\n', StringSplitOptions.RemoveEmptyEntries);
            switch (language)
            {
                case "csharp":
                    Assert.Equal(
                        File.ReadAllText(Checkout.PathTo("tests", "SampleDrivers", "MyKoala.cs")).ReplaceLineEndings("\n"), text);
                    Directory.CreateDirectory(user["MyRobot"]);
                    File.Copy(Path.Combine(TestPlugins.Drivers, "SampleDrivers.dll"), user["MyRobot/SampleDrivers.dll"]);
                    break;
                case "yaml":
                    user.Write(lines[0].TrimStart('#', ' '), text);
                    break;
                case "text":
                    Assert.All(lines, line => Assert.Contains(line.Trim(' ', '…'), printed));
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

        Assert.InRange(commands, 10, 100);
    }

    [GeneratedRegex(@"^```(\w+)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Blocks();

    [GeneratedRegex("/dev/|robot emulate")]
    private static partial Regex NeedsDevice();
}
