using System.Xml.Linq;
using PiHarness.Robots.Tests.Reading;

namespace PiHarness.Robots.Tests.Commands;

public sealed class TraceCommandTests : IDisposable
{
    private static readonly Row[] Tour = new Drive(OptiOdom).Along(Drive.Tour());

    private readonly UserFolder _user = new();

    public TraceCommandTests() => _user.Write("run.csv", Drive.Csv(Tour));

    public void Dispose() => _user.Dispose();

    [Fact]
    public void A_finding_is_exit_code_1_and_stands_in_the_JSON_the_XML_and_the_page()
    {
        const string Name = "a&b 'é'.csv";
        _user.Write(Name, Drive.Csv(Tour));
        var row = _user.Run("trace", "validate", Name, "--robot", "optiodom", "--set", "robot.wheelDiameter=0.1", "--json")
            .ExitsWith(1).Rows.Single();
        var junit = XElement.Parse(_user.Read("piharness-out/validate/junit.xml"));
        var page = _user.Read("piharness-out/validate/report.html");

        row.AssertHas("file", "pathLength", "endError", "rmse", "findings");
        row["findings"]![0]!.AssertHas("kind", "time", "message");
        Assert.Equal((Name, "wheel-scale"), (row.Text("file"), row["findings"]![0]!.Text("kind")));
        Assert.Equal(2.6 / 0.84, row.Number("pathLength"), 3e-3);
        Assert.Equal(("3", "1", "1"),
            ((string?)junit.Attribute("tests"), (string?)junit.Attribute("failures"),
                (string?)junit.Element("testsuite")!.Attribute("skipped")));
        Assert.Contains("<b>wheel-scale</b>", page);
        Assert.Contains("a&amp;b", page);
    }

    [Theory]
    [InlineData("", 1, "error")]
    [InlineData("--allow track-width", 0, "warning")]
    [InlineData("--allow units,track-width --strict", 0, "warning")]
    [InlineData("--set robot.track=0.208", 0, "warning")]
    [InlineData("--set robot.track=0.208 --strict", 1, "error")]
    public void Only_an_error_gives_exit_code_1_but_a_fault_that_is_allowed_still_gets_no_yes(
        string more, int code, string severity)
    {
        var row = _user.Type($"trace validate run.csv --robot optiodom --set robot.track=0.25 {more}".Trim())
            .ExitsWith(code).Rows.Single();

        Assert.Equal((severity, "no"), (row["findings"]![0]!.Text("severity"), row["answers"]![2]!.Text("outcome")));
    }

    [Fact]
    public void Wheels_with_nothing_to_compare_are_shown_as_read_and_are_no_pass()
    {
        _user.Write("wheels.csv", "t,a,b,c,right,left\n" + Drive.Csv(Tour));
        var outcome = _user.Run("trace", "validate", "wheels.csv", "--robot", "optiodom").ExitsWith(2);

        Assert.Contains("Read as the wheels: 'left', 'right' (ticks)", outcome.Output);
        Assert.Contains("nothing to compare the wheels with", outcome.Errors);
    }

    [Fact]
    public void One_bad_file_is_exit_code_2_and_the_others_are_still_checked()
    {
        var rows = _user.Run("trace", "validate", "missing.csv", "run.csv", "--robot", "optiodom", "--json").ExitsWith(2).Rows;

        Assert.Contains("no such file", rows[0].Text("error"));
        Assert.Equal(0, rows[1].Number("rmse"), 1e-3);
    }

    [Theory]
    [InlineData("validate run.csv", 2, "name the robot's profile")]
    [InlineData("validate run.csv --robot optiodon", 2, "Did you mean 'optiodom'?")]
    [InlineData("validate run.csv --robot optiodom --set robot.trak=1", 2, "Did you mean 'track'?")]
    [InlineData("validate run.csv --robot optiodom --set robot.track=0", 2, "must be from")]
    [InlineData("validate run.csv --robot optiodom --set track=1", 2, "starts with 'robot.'")]
    [InlineData("validate run.csv --robot optiodom --set robot.columns.lfet=a", 2, "Did you mean 'left'?")]
    [InlineData("validate run.csv --robot optiodom --allow dropuot", 2, "Did you mean 'dropout'?")]
    [InlineData("validate run.csv --robot koala", 2, "run.csv:1: this table has no header")]
    [InlineData("validate run.csv --robot optiodom --driver ideal", 2, "is no driver")]
    [InlineData("validate run.csv --robot optiodom --driver faulty --set driver.fault=throws", 3, "the plugin 'faulty' failed")]
    [InlineData("calibrate run.csv --robot optiodom --method umbmark", 2, "driven both ways")]
    public void A_mistake_is_put_into_words(string line, int code, string words) =>
        Assert.Contains(words, _user.Run(["trace", .. line.Split(' '), "--plugins", TestPlugins.Drivers]).ExitsWith(code).Errors);

    [Fact]
    public void The_truth_may_lie_in_another_file()
    {
        File.WriteAllBytes(
            _user["wheels.mcap"], Mcap.Of(Ros.Two.Messages(Tour, 2796.8).Where(message => message.Topic != "/truth")));
        _user.Write(
            "truth.csv", "t,x,y,yaw,a,b\n" + Drive.Csv(Tour.Select(row => row with { Time = Ros.Epoch / 1e9 + row.Time })));
        var result =
            new Validation(_user["wheels.mcap"], OptiOdom, new() { TruthPath = _user["truth.csv"] }).Result();

        Assert.Equal(("", Tour.Length), (result.Kinds(), result.Accuracy!.Ape.Position.Count));
    }

    [Fact]
    public void A_drafted_profile_works_once_its_dimensions_are_filled_in()
    {
        File.WriteAllBytes(_user["run.mcap"], Mcap.Of(Ros.Two.Messages(Tour, 2796.8)));
        var topics =
            _user.Run("trace", "inspect", "run.mcap", "--save", "mine.yaml", "--json").ExitsWith(0).Json["topics"]!.AsArray();

        Assert.Equal(
            [("/joint_states", 441.0), ("/truth", 441)], topics.Select(topic => (topic!.Text("name"), topic!.Number("count"))));
        Assert.Contains("mine.yaml:3:", _user.Run("trace", "validate", "run.mcap", "--robot", "mine.yaml").ExitsWith(2).Errors);
        Assert.Equal(
            "",
            new Validation(_user["run.mcap"], LoadProfile(_user["mine.yaml"], "track=0.2", "wheelDiameter=0.084"),
                new()).Result().Kinds());
    }

    [Fact]
    public void A_calibrated_profile_clears_the_finding()
    {
        var path = _user.Run("trace", "calibrate", "run.csv", "--robot", "optiodom", "--set", "robot.track=0.23", "--json")
            .ExitsWith(0).Json.Text("profile");

        Assert.Equal(0.2, LoadProfile(path).Track, 1e-4);
        Assert.Equal("", new Validation(_user["run.csv"], LoadProfile(path), new()).Result().Kinds());
    }

    [Fact]
    public void A_model_can_be_carried_along_a_trace_by_predict_and_by_a_scenario()
    {
        var home = double.Hypot(Tour[^1].X, Tour[^1].Y);
        var predicted = _user.Run("predict", "run.csv", "--robot", "optiodom", "--set", "robot.wheelDiameter=0.168", "--set",
            "robot.track=0.4", "--set", "model.alpha=infinity", "--json").ExitsWith(0).Rows.Single();
        var scenario = _user.Write("scenarios/real.yaml",
            "extends: _predict\nneuron: sam\ntraces: { routes: { files: ../run.csv, robot: optiodom, path: truth } }\n");

        Assert.Equal(2 * home, predicted.Number("homingDistance"), 1e-3);
        Assert.Equal(home, SharedHost.Tabulate(scenario, "trials").Numbers("homeDistance")[0], 1e-9);
    }
}
