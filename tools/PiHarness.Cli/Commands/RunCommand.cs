using System.CommandLine;
using PiHarness.Host.Execution;
using PiHarness.Host.Planning;
using PiHarness.Host.Scenarios;

namespace PiHarness.Cli.Commands;

internal static class RunCommand
{
    public static Command Create(Shell shell)
    {
        var command = new Command("run", "Run scenarios, check their goldens, judge their claims and write the report.");
        var suite = new SuiteOptions(command);
        var seed = new Option<long?>("--seed") { Description = "Another seed. The goldens then do not apply.", HelpName = "N" };
        var (sets, folder) = (SuiteOptions.NewSet("compass=linear"), OutputOptions.OfRun());
        var requireGolden = new Option<bool>("--require-golden")
        {
            Description = "Fail if a golden is skipped or has no scenario, or a plugin's build is out of date.",
        };
        var share = new Option<string>("--shard") { Description = "Do one of N shares, for 'merge' to join.", HelpName = "I/N" };
        Array.ForEach<Option>([seed, sets, requireGolden, share], command.Add);
        folder.AddTo(command);
        var (caching, work) = (new CacheOptions(command), new WorkOptions(command));

        return shell.Handle(command, call => caching.With(call, cache =>
        {
            var shard = call.Parsed.GetValue(share) is { } typed ? Shard.Parse(typed) : null;
            if (shard is not null && folder.Folder(call).Print is not null)
            {
                throw new Place("--figure-width").Error("a shard draws no figures. Give this option to 'merge'.");
            }

            using var claimed = work.Claim(call, folder.Folder(call).Root);
            var output = folder.Open(call);
            var options = new RunOptions
            {
                Overrides = new(
                    Tier.Quick, call.Parsed.GetValue(seed), SuiteOptions.Sets(call, sets)),
                RequireGolden = call.Parsed.GetValue(requireGolden),
                RecordsTrials = true,
                Folder = claimed,
                Cache = cache,
                Cluster = work.Cluster(call, output.Root),
            };
            return shard is null
                ? RunOutput.Give(call, suite.Run(call, options), output, suite.Threads(call), cache)
                : RunOutput.Give(call, suite.Run(call, shard, options), output.Root);
        }));
    }
}
