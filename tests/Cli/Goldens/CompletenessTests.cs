namespace PiHarness.Cli.Tests.Goldens;

/// <summary>No scenario drops out of a suite unseen.</summary>
public sealed class CompletenessTests : IDisposable
{
    private readonly UserFolder user = new();

    public CompletenessTests()
    {
        user.Scenario("exp/a", Turntable);
        user.Scenario("exp/sub/b", Turntable);
    }

    public void Dispose() => user.Dispose();

    [Theory]
    [InlineData("gone.txt")]
    [InlineData("scenarios/exp/sub/b.yaml.txt")]
    public void A_scenario_that_is_deleted_or_misnamed_fails_and_is_named(string movedTo)
    {
        user.Type("golden accept exp").ExitsWith(0);
        user.Type("run exp --require-golden").ExitsWith(0);

        File.Move(user["scenarios/exp/sub/b.yaml"], user[movedTo]);

        user.Type("run exp --require-golden").ExitsWith(1);
        Assert.All(["junit.xml", "summary.md"], file => Assert.Contains("exp/sub/b.quick", user.Read($"piharness-out/{file}")));
    }

    [Fact]
    public void A_folder_runs_with_its_subfolders() => Assert.Equal(["exp/a", "exp/sub/b"], user.Type("run exp").Column("name"));

    [Fact]
    public void Two_files_of_one_name_are_refused()
    {
        user.Write("scenarios/exp/a.yml", Turntable);

        user.Type("run exp").IsRefused("a.yaml", "a.yml");
    }

    [FactIf(Available.Unix)]
    public void Links_that_lead_in_a_circle_give_each_file_once()
    {
        Directory.CreateSymbolicLink(user["scenarios/exp/up"], "..");
        Directory.CreateSymbolicLink(user["scenarios/again"], ".");

        Assert.Equal(["exp/a", "exp/sub/b"], user.Type("run scenarios").Column("name"));
    }

    [Fact]
    public void A_golden_is_not_overwritten_for_another_file_of_the_same_name()
    {
        user.Write("one/homing.yaml", Turntable);
        user.Write("two/homing.yaml", Turntable + "trials: 2");
        user.Type("golden accept one/homing.yaml").ExitsWith(0);

        user.Type("golden accept two/homing.yaml").IsRefused("is that of one/homing.yaml");
        user.Type("run one/homing.yaml --require-golden").ExitsWith(0);
    }

    [Fact]
    public void A_golden_of_the_first_format_is_checked_for_what_it_holds_and_says_what_it_lacks()
    {
        user.Scenario("homing", Homing);
        var run = user.Type("run homing");
        string Old(double rate) => FormattableString.Invariant(
            $"formatVersion: 1\nnumericsVersion: 1\ntier: quick\nseed: 1\ndigest: {run.Digest}\n")
            + FormattableString.Invariant($"metric returnRate: {rate} [0, 1]\nclaim homes: reproduced {rate} [0, 1]\n");

        user.Write(UserFolder.GoldenOf("homing"), Old(run.Metric("returnRate")));
        Assert.Contains("went unchecked", user.Type("run homing").ExitsWith(0).Field("goldenAdvice"));

        user.Write(UserFolder.GoldenOf("homing"), Old(0.51));
        user.Type("run homing").ExitsWith(1);
    }
}
