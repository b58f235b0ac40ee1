using System.CommandLine;
using PiHarness.Host.Scenarios;
using PiHarness.Studies.Predicting;

namespace PiHarness.Cli.Studies;

/// <summary>The options that name models and change them.</summary>
internal sealed class ModelOptions
{
    private readonly Option<string[]> _sets = SuiteOptions.NewSet("model.alpha=18.38");
    private readonly Option<string> _models = new("--model")
    {
        Description = $"Models, separated by commas, or '{Model.All}'.",
        HelpName = "A,B…",
        DefaultValueFactory = _ => "sam",
    };

    public ModelOptions(Command command)
    {
        command.Add(_models);
        command.Add(_sets);
    }

    public Field[] Changes(Call call) => SuiteOptions.Sets(call, _sets);

    public IReadOnlyList<Model> Models(Call call, Field[] changes) =>
        Model.Named(call.Parsed.GetRequiredValue(_models), changes, call.Harness);
}
