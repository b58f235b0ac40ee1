namespace PiHarness.Cli.Tests.Commands;

public sealed class MistakeTests : IDisposable
{
    private readonly UserFolder user = new();

    [Theory]
    [InlineData("rnu", "Did you mean 'run'?")]
    [InlineData("golden acept", "Did you mean 'accept'?")]
    [InlineData("golden", "piharness golden --help")]
    [InlineData("run --thread 2", "Did you mean '--threads'?")]
    [InlineData("run --threads 0", "from 1 to")]
    [InlineData("run --threads two", "two")]
    [InlineData("run --tier fast", "fast")]
    [InlineData("run --set trials", "KEY=VALUE")]
    [InlineData("run vickerstaff-2005/l-route", "Did you mean 'vickerstaff-2005/l-routes'?")]
    [InlineData("run l-routes", "Did you mean 'vickerstaff-2005/l-routes'?")]
    [InlineData("run absent.yaml", "absent.yaml: there is no such file")]
    [InlineData("run vickerstaff-2005/l-routes --set compass=cosin", "Did you mean 'cosine'?")]
    [InlineData("describe modctrn", "Did you mean 'modctrnn'?")]
    [InlineData("list --plugins absent", "there is no such folder")]
    [InlineData("predict absent.csv", "absent.csv")]
    public void A_mistake_in_the_command_exits_with_2_and_one_line(string command, string complaint)
    {
        var outcome = user.Run(command.Split(' ')).ExitsWith(2);

        Assert.Matches(@"\Aerror: .*\n\z", outcome.Errors);
        Assert.Contains(complaint, outcome.Errors);
        Assert.Empty(outcome.Output);
    }

    [Theory]
    [InlineData("trails: 5", "unknown key 'trails'. Did you mean 'trials'?")]
    [InlineData("compass: cosin", "Did you mean 'cosine'?")]
    [InlineData("stateNoise: 0,05", "decimal comma")]
    [InlineData("stateNoise:", "no value")]
    [InlineData("step: 2", "step")]
    public void A_mistake_in_one_scenario_gets_its_file_and_line_and_no_scenario_runs(string line, string complaint)
    {
        user.Scenario("sound", Turntable);
        user.Scenario("mine", Turntable + line);

        var errors = user.Run("run", "sound", "mine").ExitsWith(2).Errors;

        Assert.Matches(@"\Aerror: .*mine\.yaml:4\b.*\n\z", errors);
        Assert.Contains(complaint, errors);
        Assert.False(File.Exists(user["piharness-out/results.json"]));
    }

    [Fact]
    public void With_json_a_mistake_is_one_document_too() =>
        Assert.Contains(
            "no such file", user.Run("run", "absent.yaml", "--json").ExitsWith(2).Json["errors"]![0]!.GetValue<string>());

    [Fact]
    public void An_output_folder_that_cannot_be_made_is_refused()
    {
        user.Write("taken", "");

        Assert.Contains("cannot write there", user.Run("run", "--out", "taken").ExitsWith(2).Errors);
    }

    public void Dispose() => user.Dispose();
}
