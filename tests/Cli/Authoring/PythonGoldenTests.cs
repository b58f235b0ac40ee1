namespace PiHarness.Cli.Tests.Authoring;

/// <summary>A model without the same bits has no digest, so its tables are compared within a tolerance.</summary>
public sealed class PythonGoldenTests : IDisposable
{
    private const string Model = "py/Py.py";

    private readonly UserFolder user = new() { Plugins = "py" };

    public PythonGoldenTests()
    {
        user.Run("new", "plugin", "python", "py").ExitsWith(0);
        user.Scenario("s", "extends: ../py/py.yaml\ntrials: 6\n");
    }

    public void Dispose() => user.Dispose();

    [FactIf(Available.Python)]
    public void A_change_that_leaves_every_metric_alone_differs_unless_it_is_within_the_tolerance()
    {
        var before = user.Type("run s").Field("metrics");
        user.Type("golden accept s").ExitsWith(0);

        user.Edit(Model, "Parameter(10,", "Parameter(10.0000000001,");
        Assert.Contains("within", user.Type("run s").ExitsWith(0).Field("goldenAdvice"));

        user.Edit(Model, "Parameter(1e6,", "Parameter(5e3,");
        var leaking = user.Type("run s").ExitsWith(1);
        Assert.Equal(before, leaking.Field("metrics"));
        Assert.Contains("values.", leaking.Field("goldenChanges"));

        user.Edit("scenarios/s.yaml", text => text + "tolerance: 0.1\n");
        user.Type("golden accept s").ExitsWith(0);
        user.Edit(Model, "Parameter(5e3,", "Parameter(5.01e3,");
        user.Type("run s").ExitsWith(0);
    }

    [TheoryIf(Available.Python)]
    [InlineData("rate * np.nan")]
    [InlineData("rate * np.inf")]
    [InlineData("None")]
    public void A_value_that_is_no_number_fails_the_scenario(string turn)
    {
        user.Edit(Model, "rate * (x * sin - y * cos) / distance}", turn + "}");

        Assert.Contains("turn", user.Type("run s").ExitsWith(3).Field("failure"));
    }

    [FactIf(Available.Python)]
    public void A_traceback_reaches_the_reports_without_its_absolute_path()
    {
        user.Edit(Model, "span = -self.tau", "span = 1 / 0 * self.tau");

        Assert.Contains("ZeroDivisionError", user.Type("run s").ExitsWith(3).Errors);

        Assert.Contains("Py.py", user.Read("piharness-out/junit.xml"));
        Assert.All(
            user.FilesIn("piharness-out"), file => Assert.DoesNotContain(user.Root[^6..], user.Read($"piharness-out/{file}")));
    }
}
