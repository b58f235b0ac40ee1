using System.CommandLine;
using PiHarness.Cli.Terminal;
using PiHarness.Host.Scenarios;
using PiHarness.Reporting;

namespace PiHarness.Cli.Commands;

internal static class RunCommand
{
    public static Command Create(Shell shell)
    {
        var command = new Command("run", "Run scenarios, check their goldens, judge their claims and write the report.");
        var suite = new SuiteOptions(command);
        var seed = new Option<long?>("--seed") { Description = "Another seed. The goldens then do not apply.", HelpName = "N" };
        var sets = SuiteOptions.NewSet("compass=linear");
        var folder = new Option<string>("--out") { Description = "Where the results go.", HelpName = "DIR", DefaultValueFactory = _ => "piharness-out" };
        var requireGolden = new Option<bool>("--require-golden") { Description = "Count a skipped golden as a failure." };
        var noCache = new Option<bool>("--no-cache") { Description = "Compute everything afresh. This release keeps no cache, so every run does." };
        Array.ForEach<Option>([seed, sets, folder, requireGolden, noCache], command.Add);

        return shell.Handle(command, call =>
        {
            var output = OutputFolder(call, call.Parsed.GetRequiredValue(folder));
            var run = suite.Run(call, new()
            {
                Overrides = new(Tier.Quick, call.Parsed.GetValue(seed), [.. (call.Parsed.GetValue(sets) ?? []).Select(Overrides.Set)]),
                RequireGolden = call.Parsed.GetValue(requireGolden),
            });
            Report.Write(run, output, suite.Threads(call));
            if (call.WantsJson)
            {
                call.Screen.Output.Write(ResultsJson.Text(run));
            }
            else
            {
                RunSummary.Show(run, call.Screen);
                call.Screen.Say($"Report: {Path.Combine(output, "report.html")}");
            }

            return SuiteOptions.CodeOf(run);
        });
    }

    /// <summary>Found out before the run, so that no work is lost to a folder that cannot be written.</summary>
    private static string OutputFolder(Call call, string typed)
    {
        try
        {
            var folder = Directory.CreateDirectory(call.PathOf(typed)).FullName;
            File.Create(Path.Combine(folder, Path.GetRandomFileName()), 0, FileOptions.DeleteOnClose).Dispose();
            return call.PathOf(typed);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new Place($"--out {typed}").Error($"cannot write there: {error.Message} Choose another folder.");
        }
    }
}
