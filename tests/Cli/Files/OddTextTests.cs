using System.Text.Json;
using System.Xml.Linq;

namespace PiHarness.Cli.Tests.Files;

/// <summary>Names that look like paths, markup, formulas or orders to the terminal, through a whole command.</summary>
public sealed class OddTextTests : IDisposable
{
    private const string Out = "a/b/c/d/e/f/out";

    private readonly UserFolder user = new();

    [Theory]
    [InlineData("../../../../../escaped")]
    [InlineData("=1+1<script>[red]&\u001b[2J")]
    public void A_scenarios_names_stay_text_and_stay_within_the_output_folder(string name)
    {
        var quoted = JsonSerializer.Serialize(name);
        user.Scenario("odd", $$"""
            extends: haferlach-2007/_evolution
            title: {{quoted}}
            task.extent: 10
            selection.population: 4
            variants: { {{quoted}}: {}, plain: {} }
            analyses: { trials: trials }
            claims: { homes: { says: {{quoted}}, measure: { table: trials, column: returned }, min: 2 } }
            figures: { {{quoted}}: { type: intervals, title: {{quoted}}, table: trials, y: returned, by: variant } }
            """);

        AssertHarmless(user.Run("run", "odd", "--tier", "full", "--seed", "1", "--out", Out), "scenarios/odd.yaml");
        Assert.Contains("../../../../../escaped" == name ? name : "&lt;script&gt;", user.Read($"{Out}/report.html"));
    }

    [Fact]
    public void So_do_the_names_of_routes()
    {
        string[] names = ["../../../../../escaped", "=1+1<script>[red]&\u001b[2J"];
        user.Write("routes.csv", "route,x,y\n" + string.Concat(names.Select(name => $"{name},0,0\n{name},1,1\n")));

        AssertHarmless(user.Run("predict", "routes.csv", "--out", Out), "routes.csv");
    }

    public void Dispose() => user.Dispose();

    private void AssertHarmless(Outcome outcome, string input)
    {
        outcome.ExitsWith(0);
        const string Cached = @"\.piharness-cache/(\.gitignore|[0-9a-f/]+\.entry)";
        var written = TempFolder.Contents(user.Root).Keys.Except([input]).ToLookup(Path.GetExtension);

        Assert.All(written.SelectMany(paths => paths), path => Assert.Matches($@"\A({Out}/|{Cached}\z)", path));
        Assert.DoesNotContain('\u001b', outcome.Output + outcome.Errors);
        Assert.DoesNotContain("<script>[red]", user.Read(Assert.Single(written[".html"])));
        Assert.NotEmpty(written[".svg"]);
        Assert.All(written[".svg"].Concat(written[".xml"]), path => Assert.DoesNotContain(
            XDocument.Parse(user.Read(path)).Descendants(), element => element.Name.LocalName == "script"));
        Assert.All(written[".csv"], path => Assert.DoesNotMatch("(?m)(^|,)\"?=", user.Read(path)));
    }
}
