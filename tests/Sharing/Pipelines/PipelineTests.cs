using System.Text.RegularExpressions;
using PiHarness.Cli;

namespace PiHarness.Sharing.Tests.Pipelines;

/// <summary>The scripts of the workflows and of docs/ci.md, on a small suite.</summary>
public sealed class PipelineTests : IDisposable
{
    private readonly UserFolder _user = NewSuite();

    public PipelineTests()
    {
        var command = _user.Write(
            "dist/piharness",
            $"#!/bin/sh\nexec '{ChildProcess.Dotnet}' '{typeof(App).Assembly.Location}' \"$@\" --plugins plugins\n");
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(command, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }
    }

    public void Dispose() => _user.Dispose();

    [FactIf(Available.Timeout)]
    public async Task A_leg_that_runs_out_of_time_is_no_failure_and_the_next_ends_its_shard()
    {
        Task<Outcome> Leg(string time, string scenario, params string[] variables) =>
            _user.RunProgram("bash", [Checkout.PathTo(".github", "leg.sh"), "1", "1", time, scenario], variables);

        _user.Announce();
        Assert.Contains("out of time", (await Leg("4s", "lab/evolving", "SLOW_FROM_GENERATION=5")).ExitsWith(0).Output);
        _user.Type("merge shard-1").ExitsWith(2);
        (await Leg("10m", "lab/evolving")).ExitsWith(0);

        Assert.Equal(_user.Type("run lab/evolving --tier full").Column("digest"), _user.Type("merge shard-1").Column("digest"));
        (await Leg("10m", "mistyped")).ExitsWith(2);
    }

    [FactIf(Available.Bash)]
    public async Task The_slurm_array_of_the_docs_makes_shards_that_merge()
    {
        _user.Write(
            "full.sbatch", Block("#SBATCH").Replace("piharness run", "dist/piharness run lab/swept").Replace("/16", "/2"));

        // Slurm counts 1 for a task that is submitted again by itself.
        foreach (var task in new[] { 1, 2, 2 })
        {
            string[] slurm = [$"SLURM_ARRAY_TASK_ID={task}", "SLURM_ARRAY_TASK_COUNT=1", "SLURM_CPUS_PER_TASK=1"];
            (await _user.RunProgram("bash", ["full.sbatch"], slurm)).ExitsWith(0);
        }

        Assert.Equal("0/3", _user.Type("merge shards/1 shards/2").Hits());
    }

    [FactIf(Available.OpenSsl)]
    public async Task The_certificates_of_the_docs_are_accepted()
    {
        (await _user.RunProgram("bash", ["-ec", Block("openssl req")])).ExitsWith(0);

        Assert.Null(Record.Exception(
            () => new PiHarness.Cluster.Credentials(_user["node.pem"], _user["node.key"], _user["ca.pem"])));
    }

    [Fact]
    public void The_shards_of_the_docs_merge_to_the_golden() => Assert.All(
        Regex.Match(Page, "(?ms)^```console\n(.*?)\n```").Groups[1].Value.Split('\n'),
        line => _user.Run(line.Split(' ')[1..]).ExitsWith(0));

    [Fact]
    public void Every_command_of_the_docs_has_the_options_that_it_is_given() => Assert.All(
        Regex.Matches(Page, @"piharness (run|merge|worker|compare) ((?:.*\\\n)*[^`'\n]*)"),
        command => Assert.All(
            Regex.Matches(command.Groups[2].Value, "--[a-z-]+"),
            option => Assert.Contains($" {option.Value} ", _user.Run(command.Groups[1].Value, "--help").Output)));

    [Fact]
    public void The_summary_names_what_went_wrong_and_takes_no_name_for_markup()
    {
        _user.Scenario("a_[b]_", Homing.Replace("trials: 40", "trials: 2"));

        _user.Type("run a_[b]_ --out out").ExitsWith(1);

        Assert.StartsWith("### PiHarness: 1 problem\n", _user.Read("out/summary.md"));
        Assert.Contains(@"| a\_\[b\]\_ | The golden is missing. |", _user.Read("out/summary.md"));
    }

    private static string Page => File.ReadAllText(Checkout.PathTo("docs", "ci.md")).ReplaceLineEndings("\n");

    private static string Block(string words) =>
        Regex.Matches(Page, "(?ms)^```sh\n(.*?)^```").Select(block => block.Groups[1].Value)
            .Single(block => block.Contains(words));
}
