using System.CommandLine;
using PiHarness.Studies.Comparing;

namespace PiHarness.Cli.Studies;

internal sealed class CompareCommand
{
    private const int MaxSeeds = 10_000;

    private readonly Argument<string[]> _subjects = new("SCENARIO|DIR DIR")
    {
        Description = "A scenario to vary, or two output folders of which the first is the baseline.",
        Arity = new(1, 2),
    };

    private readonly Option<string[]> _vary =
        Options.New<string[]>("--vary", "KEY=A,B…", "A key and its values. Several make a grid.");

    private readonly Option<int?> _seeds = Options.New<int?>("--seeds", "N", "How many seeds or, for an evolution, replicates.");
    private readonly Option<long?> _evaluations =
        Options.New<long?>("--evaluations", "N", "The budget of each replicate of an evolution.");

    private readonly Command _command;
    private readonly StudyRuns _runs;
    private readonly RuleOptions _rules;
    private readonly StudyOutput _output;

    /// <summary>The options that say how to run, which two finished folders have no use for.</summary>
    private readonly Option[] _forRunning;

    private CompareCommand()
    {
        _command = new("compare", "Compare variants on the same trials, or two runs with each other.")
        {
            _subjects, _vary, _seeds, _evaluations,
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

    private ExitCode Run(Call call)
    {
        var comparison = (call.Parsed.GetRequiredValue(_subjects), call.Parsed.GetValue(_vary) ?? []) switch
        {
            ([var before, var after], []) => OfFolders(call, before, after),
            ([var scenario], [_, ..] axes) => OfVariants(call, scenario, axes),
            _ => throw new Place("compare").Error("give one scenario with --vary KEY=A,B, or two output folders without it."),
        };
        _output.Show(call, ComparisonBrief.Of(comparison), ComparisonJson.Of(comparison));
        return comparison switch
        {
            { Failed.Count: > 0 } => ExitCode.PluginFailed,
            { FailsGate: true } => ExitCode.CheckFailed,
            _ => ExitCode.Fine,
        };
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
