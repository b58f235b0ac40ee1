using System.CommandLine;
using PiHarness.Studies.Comparing;

namespace PiHarness.Cli.Studies;

/// <summary>The options that say how a comparison is judged.</summary>
internal sealed class RuleOptions
{
    private readonly Option<string> _metrics, _margin, _gate;
    private readonly Option<Direction?> _better;

    public RuleOptions(Command command)
    {
        _metrics = Options.New<string>("--metric", "A,B…", "What to compare; the scenario's headline by default.");
        _better = Options.New<Direction?>("--better", "higher|lower", "Which way the metric improves.");
        _margin = Options.New<string>("--margin", "MARGIN", "The difference that counts as none; 5% by default.");
        _gate = Options.New<string>("--fail-if-worse", "MARGIN", "Exit with 1 if a variant is worse by more than this.");
        Array.ForEach(All, command.Add);
    }

    public Option[] All => [_metrics, _better, _margin, _gate];

    public Rules Rules(Call call)
    {
        var better = call.Parsed.GetValue(_better);
        if (better is not (null or Direction.Higher or Direction.Lower))
        {
            throw new Place(_better.Name).Error("give higher or lower.");
        }

        return new()
        {
            Metrics = call.Names(_metrics),
            Better = better,
            Margin = MarginOf(call, _margin),
            Gate = MarginOf(call, _gate),
        };
    }

    private static Margin? MarginOf(Call call, Option<string> option) =>
        call.Parsed.GetValue(option) is { } text ? Margin.Parse(text, new($"{option.Name} {text}")) : null;
}
