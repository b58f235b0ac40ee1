using System.CommandLine;
using PiHarness.Studies.Comparing;
using PiHarness.Studies.Swapping;

namespace PiHarness.Cli.Studies;

internal sealed class CompareCommand
{
    private const int MaxSeeds = 10_000;

    private readonly Argument<string[]> _subjects = new("NAME|GLOB|FILE|DIR DIR")
    {
        Description = "The scenarios to vary, or two output folders of which the first is the baseline.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string[]> _vary =
        Options.New<string[]>("--vary", "KEY=A,B…", "A key and its values. Several make a grid.");

    private readonly Option<int?> _seeds = Options.New<int?>("--seeds", "N", "How many seeds or, for an evolution, replicates.");
    private readonly Option<long?> _evaluations =
        Options.New<long?>("--evaluations", "N", "The budget of each replicate of an evolution.");

    private readonly Option<bool> _noEvolutions =
        new("--no-evolutions") { Description = "Of several scenarios, leave out those that evolve." };

    private readonly Command _command;
    private readonly StudyRuns _runs;
    private readonly RuleOptions _rules;
    private readonly StudyOutput _output;

    /// <summary>The options that say how to run, which two finished folders have no use for.</summary>
    private readonly Option[] _forRunning;

    private CompareCommand()
    {
        _command = new("compare", "Compare variants on the same trials, in one scenario or many, or two runs with each other.")
        {
            _subjects, _vary, _seeds, _evaluations, _noEvolutions,
        };
        _rules = new(_command);
        _runs = new(_command);
        _forRunning = [.. _command.Options.Except(_rules.All)];
        _output = new(_command);
    }

    public static Command Create(Shell shell)
    {
        var compare = new CompareCommand();
        return shell.Handle(compare._command, compare._output.Before(compare.Run));
    }

    private static ExitCode CodeOf(Comparison comparison, bool failsGate) =>
        comparison.Failed.Count > 0 ? ExitCode.PluginFailed : failsGate ? ExitCode.CheckFailed : ExitCode.Fine;

    private ExitCode Run(Call call) => (call.Parsed.GetRequiredValue(_subjects), call.Parsed.GetValue(_vary) ?? []) switch
    {
        ([var before, var after], []) => Show(call, OfFolders(call, before, after)),
        ([var name], [_, ..] axes) when !name.Contains('*', StringComparison.Ordinal) && !call.Parsed.GetValue(_noEvolutions)
            && call.Harness.Workspace.Select([name]) is [_] => Show(call, OfVariants(call, name, axes)),
        (var names, [_, ..] axes) => Swap(call, names, axes),
        _ => throw new Place("compare").Error("give scenarios with --vary KEY=A,B, or two output folders without it."),
    };

    private ExitCode Show(Call call, Comparison comparison)
    {
        _output.Show(call, ComparisonBrief.Of(comparison), ComparisonJson.Of(comparison));
        return CodeOf(comparison, comparison.FailsGate);
    }

    private ExitCode Swap(Call call, string[] names, string[] axes)
    {
        var study =
            new SwapStudy(call.Harness.Workspace.Select(names), _runs.Overrides(call), Variation.Parse(axes), _rules.Rules(call))
            {
                Replicates = Bounds.Within(call, _seeds, 1, MaxSeeds),
                Evaluations = Bounds.Within(call, _evaluations, 1, long.MaxValue),
                LeavesOutEvolutions = call.Parsed.GetValue(_noEvolutions),
            };
        var swap = study.Run(call.Harness, _runs.Runner(call, _output, foresees: true));
        _output.Show(call, SwapBrief.Of(swap), SwapBrief.Json(swap));
        return CodeOf(swap.Metrics, swap.FailsGate);
    }

    private Comparison OfFolders(Call call, string before, string after)
    {
        if (Array.Find(_forRunning, option => call.Parsed.GetResult(option) is { Implicit: false }) is { } idle)
        {
            throw new Place(idle.Name).Error("two folders are compared as they are, and nothing is run. Leave it out.");
        }

        return FolderStudy.Run($"{after} against {before}", call.PathOf(before), call.PathOf(after), _rules.Rules(call));
    }

    private Comparison OfVariants(Call call, string scenario, string[] axes)
    {
        var study = new VariantStudy(_runs.Request(call, scenario), Variation.Parse(axes), _rules.Rules(call))
        {
            Seeds = Bounds.Within(call, _seeds, 1, MaxSeeds),
            Evaluations = Bounds.Within(call, _evaluations, 1, long.MaxValue),
        };
        return study.Run(call.Harness, _runs.Runner(call, _output));
    }
}
