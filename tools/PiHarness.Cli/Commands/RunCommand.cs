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
        var (sets, folder) = (SuiteOptions.NewSet("compass=linear"), RunOutput.NewFolder());
        var requireGolden = new Option<bool>("--require-golden") { Description = "Count a skipped golden as a failure." };
        var share = new Option<string>("--shard") { Description = "Do one of N shares, for 'merge' to join.", HelpName = "I/N" };
        Array.ForEach<Option>([seed, sets, folder, requireGolden, share], command.Add);
        var (caching, work) = (new CacheOptions(command), new WorkOptions(command));

        return shell.Handle(command, call => caching.With(call, cache =>
        {
            var shard = call.Parsed.GetValue(share) is { } typed ? Shard.Parse(typed) : null;
            var output = call.PathOf(call.Parsed.GetRequiredValue(folder));
            using var claimed = work.Claim(call, output);
            var options = new RunOptions
            {
                Overrides = new(
                    Tier.Quick, call.Parsed.GetValue(seed), [.. (call.Parsed.GetValue(sets) ?? []).Select(Overrides.Set)]),
                RequireGolden = call.Parsed.GetValue(requireGolden),
                Folder = claimed,
                Cache = cache,
                Cluster = work.Cluster(call, output),
            };
            return shard is null
                ? RunOutput.Give(call, suite.Run(call, options), output, suite.Threads(call), cache)
                : RunOutput.Give(call, suite.Run(call, shard, options), output);
        }));
    }
}
