using PiHarness.Host.Scenarios;
using PiHarness.Testing;

namespace PiHarness.Cli.Tests.Commands;

/// <summary>Whose verdict a claim's is.</summary>
public sealed class BasisTests : IDisposable
{
    private const string Labelled = Homing + """
        claims.theirs: { says: They return., basis: paper, revised: The margin was moved., measure: returnRate, min: 0.99999 }
        claims.sure: { says: A rate is a share., basis: check, measure: returnRate, max: 1 }
        """;

    private readonly UserFolder user = new();

    public BasisTests() => user.Scenario("lab/a", Labelled);

    public void Dispose() => user.Dispose();

    [Fact]
    public void Claims_are_the_users_own_unless_they_say_otherwise_and_the_papers_come_first() =>
        Assert.Equal(["theirs paper", "sure check", "homes own"], Bases("run lab/a"));

    [Fact]
    public void Claims_that_are_inherited_from_another_folder_speak_for_no_paper()
    {
        user.Scenario("mine/b", "extends: lab/a");

        Assert.Equal(["homes own", "theirs own", "sure own"], Bases("run mine/b"));
    }

    [Theory]
    [InlineData("--set body.turnGain=100", "changed")]
    [InlineData("--set trials=20", "paper")]
    [InlineData("--seed 2", "paper")]
    public void A_changed_key_is_no_longer_the_papers_method(string change, string basis) =>
        Assert.Equal($"theirs {basis}", Bases($"run lab/a {change}")[0]);

    [Fact]
    public void Every_output_leads_with_the_papers_claims_and_counts_the_others_apart()
    {
        var terminal = user.Run("run", "lab/a", "--in-process").Output;

        Assert.Matches(
            "own method: 1 not-reproduced.\n.*Checks on the code: 1 reproduced.\n.*Other claims: 1 reproduced", terminal);
        Assert.Matches("(?s)own method.*Checks on the code.*Other claims", user.Read("piharness-out/summary.md"));
        Assert.Matches(
            "(?s)id=\"leading\">By the paper.*id=\"papers\".*Checks on the code.*Other claims.*The margin was moved",
            user.Read("piharness-out/report.html"));
    }

    [Fact]
    public void Every_scenario_of_the_four_papers_has_a_papers_claim_or_says_why_not()
    {
        var harness = new TestHost().Harness;
        var files = harness.Workspace.Select(["vickerstaff-2003/*", "vickerstaff-2005/*", "haferlach-2007/*", "comment-2008/*"]);

        Assert.All(files.Select(file => harness.Loader.Load(new(file, Overrides.None))), scenario => Assert.NotEqual(
            scenario.Spec.Claims.Values.Any(claim => scenario.BasisOf(claim) == Basis.Paper), scenario.NoPaperClaim != ""));
    }

    private string[] Bases(string command) =>
        [.. user.Type(command).Rows.Single()["claims"]!.AsArray().Select(claim => $"{claim!["id"]} {claim["basis"]}")];
}
