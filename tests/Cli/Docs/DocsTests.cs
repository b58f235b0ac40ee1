using System.Text.RegularExpressions;
using PiHarness.Docs;

namespace PiHarness.Cli.Tests.Docs;

public sealed class DocsTests
{
    public static TheoryData<string> Manuals =>
    [
        "architecture", "scenarios", "evolution", "comparing", "models", "files", "findings", "goldens", "statistics",
        "circuits", "probing", "report", "protocols", "animals", "tutorial-circuit", "tutorial-compare", "tutorial-robot",
        "tracks", "tutorial-animals", "../README",
    ];

    [Fact]
    public void The_generated_tables_are_those_of_the_stored_results()
    {
        using var host = new UserHost(Checkout.Root);

        Assert.All(GeneratedPages.Of(host.NewHarness()), page => Assert.True(
            File.ReadAllText(page.Path).ReplaceLineEndings("\n") == page.Text,
            $"{Path.GetFileName(page.Path)} is stale. Write it anew with: dotnet run --project tools/PiHarness.Docs"));
    }

    /// <summary>Pages that build something are followed with the installed tool.</summary>
    [Theory]
    [MemberData(nameof(Manuals))]
    public async Task A_manuals_examples_work_in_an_empty_folder(string page)
    {
        using var user = new UserFolder();

        // The findings' comparison takes minutes at its own budget.
        string[] Cheaply(string[] words) => Array.ConvertAll(words, word => word == "105000" ? "30" : word);

        await new Manual(user.Root, (_, words) => Task.FromResult(user.Run(Cheaply(words[1..])))).Follow(page);
    }

    /// <summary>They take too long to run here.</summary>
    [Fact]
    public void The_studies_that_the_manuals_cite_are_valid_scenarios()
    {
        using var user = new UserFolder();
        var studies = Directory.GetFiles(Checkout.PathTo("tools/readings"), "*.yaml");

        Assert.NotEmpty(studies);
        Assert.All(studies, study => user.Run("describe", study).ExitsWith(0));
    }

    [Fact]
    public void Every_link_between_pages_leads_to_a_file() => Assert.All(
        from page in Directory.GetFiles(Checkout.PathTo("docs"), "*.md").Concat(Directory.GetFiles(Checkout.Root, "*.md"))
        from link in Regex.Matches(File.ReadAllText(page), @"\]\((?!https?:|#)([^)#]+)")
        select Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value),
        path => Assert.True(Path.Exists(path), path));
}
