using System.Text.RegularExpressions;
using PiHarness.Docs;
using PiHarness.Host;

namespace PiHarness.Cli.Tests.Docs;

public sealed class DocsTests
{
    public static TheoryData<string> Manuals => ["architecture", "scenarios", "evolution", "comparing", "models"];

    [Fact]
    public void The_generated_tables_are_those_of_the_stored_results()
    {
        using var harness = new Harness(new(Checkout.Root, Checkout.Root), AppContext.BaseDirectory);

        Assert.All(GeneratedPages.Of(harness), page => Assert.True(
            File.ReadAllText(page.Path).ReplaceLineEndings("\n") == page.Text,
            $"{Path.GetFileName(page.Path)} is stale. Write it anew with: dotnet run --project tools/PiHarness.Docs"));
    }

    /// <summary>A block whose first line names a file is saved as that file.</summary>
    [Theory]
    [MemberData(nameof(Manuals))]
    public void A_manuals_examples_work_in_an_empty_folder(string page)
    {
        using var desk = new Desk();
        var blocks = Regex.Matches(File.ReadAllText(Checkout.PathTo("docs", $"{page}.md")).ReplaceLineEndings("\n"), "(?ms)^```(\\w+)\n(.*?)\n```");

        Assert.NotEmpty(blocks);
        foreach (var (language, lines) in blocks.Select(block => (block.Groups[1].Value, block.Groups[2].Value.Split('\n'))))
        {
            switch (language)
            {
                case "console":
                    Assert.All(lines, line => desk.Run(line.Split(' ')[1..]).ExitsWith(0));
                    break;
                case "csharp":
                    Assert.Empty(lines.Select(line => line.Trim()).Except(
                        File.ReadLines(Checkout.PathTo("plugins", "neurons", "Ctrnn.cs")).Select(line => line.Trim())));
                    break;
                default:
                    desk.Folder.Write(lines[0]["# ".Length..], string.Join('\n', lines[1..]));
                    break;
            }
        }
    }

    [Fact]
    public void Every_link_between_pages_leads_to_a_file() => Assert.All(
        from page in Directory.GetFiles(Checkout.PathTo("docs"), "*.md").Append(Checkout.PathTo("README.md"))
        from link in Regex.Matches(File.ReadAllText(page), @"\]\((?!https?:|#)([^)#]+)")
        select Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value),
        path => Assert.True(Path.Exists(path), path));
}
