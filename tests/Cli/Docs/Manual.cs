using System.CommandLine.Parsing;
using System.Text.RegularExpressions;

namespace PiHarness.Cli.Tests.Docs;

/// <summary>
/// Follows a page of the docs from top to bottom. A <c>console</c> block is typed, a <c>text</c> block is what must then be
/// printed, and any other is saved as, or applied to, the file that its first line names.
/// A <c>csharp</c> block is part of the source file that it names, and an <c>sh</c> block is left to the reader.
/// A line may end in <c># exits with N</c>.
/// A table that the page links to is downloaded first.
/// </summary>
/// <param name="type">Runs a command's words in a folder.</param>
internal sealed partial class Manual(string folder, Func<string, string[], Task<Outcome>> type)
{
    /// <summary>For an evolution whose line says that it takes minutes.</summary>
    private static readonly string[] SmallBudget =
        ["--evaluations", "100", "--seeds", "2", "--set", "trials=20", "--set", "evolution.checkTrials=8"];

    private string _folder = folder, _printed = "";
    private bool _wasShortened;

    public async Task Follow(string page)
    {
        var text = File.ReadAllText(Checkout.PathTo("docs", $"{page}.md")).ReplaceLineEndings("\n");
        foreach (var sample in Samples().Matches(text).Select(link => link.Groups[1].Value).Distinct())
        {
            File.Copy(Checkout.PathTo("docs", sample), Path.Combine(_folder, Path.GetFileName(sample)));
        }

        var blocks = Blocks().Matches(text);
        Assert.NotEmpty(blocks);
        foreach (var (language, lines) in blocks.Select(block => (block.Groups[1].Value, block.Groups[2].Value.Split('\n'))))
        {
            var file = Path.Combine(_folder, lines[0].TrimStart('#', ' '));
            switch (language)
            {
                case "console":
                    foreach (var line in lines)
                    {
                        await Type(line);
                    }

                    break;
                case "text":
                    Assert.All(lines, line => Assert.Contains(Expected(line), _printed));
                    break;
                case "sh":
                    break;
                case "csharp":
                    Assert.Empty(lines[1..].Select(line => line.Trim()).Except(
                        File.ReadLines(Checkout.PathTo(lines[0]["// ".Length..])).Select(line => line.Trim())));
                    break;
                case "diff":
                    Assert.Contains(lines[1][1..], File.ReadLines(file));
                    File.WriteAllText(file, File.ReadAllText(file).Replace(lines[1][1..], lines[2][1..]));
                    break;
                default:
                    Directory.CreateDirectory(Path.GetDirectoryName(file)!);
                    File.WriteAllText(file, string.Join('\n', lines[1..]));
                    break;
            }
        }
    }

    [GeneratedRegex("(?ms)^```(\\w+)\n(.*?)\n```")]
    private static partial Regex Blocks();

    /// <summary>
    /// A command that ran on a smaller budget gives other numbers, so its lines count only as far as their first.
    /// With --set, its golden variant is called the baseline.
    /// </summary>
    private string Expected(string line) => (_wasShortened
        ? string.Concat(line.Trim().Split("  ")[0].TakeWhile(letter => !char.IsDigit(letter))).Replace("golden", "baseline")
        : line).Trim(' ', '…');

    [GeneratedRegex(@"\]\(([\w/-]+\.csv)\)")]
    private static partial Regex Samples();

    private async Task Type(string line)
    {
        var (command, remark) = line.Split(" # ") is [var before, var after] ? (before, after) : (line, "");
        _wasShortened = remark.Contains("minute");
        string[] words = [.. CommandLineParser.SplitCommandLine(command), .. _wasShortened ? SmallBudget : []];
        if (words is ["cd", var inner])
        {
            _folder = Path.Combine(_folder, inner);
            return;
        }

        var code = remark.StartsWith("exits with", StringComparison.Ordinal) ? remark["exits with ".Length] - '0' : 0;
        _printed = (await type(_folder, words)).ExitsWith(code).Output;
    }
}
