using Fluid.Values;

namespace PiHarness.Reporting.Page;

internal sealed record Term(string Word, string Meaning)
{
    public string Anchor => "term-" + string.Concat(Word.Where(char.IsAsciiLetterOrDigit));
}

/// <summary>The words that a page explains where they stand, and lists at its end.</summary>
internal sealed class Glossary
{
    private static readonly Term[] All =
    [
        new("APE",
            "The absolute pose error: how far the odometry is from the true pose at each moment. It grows as errors add up."),
        new("basis", "Whose verdict it is. "
            + string.Join(' ', Enum.GetValues<Basis>().Select(basis => $"“{basis.Word()}”: {basis.Meaning()}"))),
        new("claim", "A statement, usually a paper's, with a number to measure and a criterion that the number must meet."),
        new("control", "The same measurement where the claim must not hold, as in a network without its memory. If the control "
            + "passes too, the test shows nothing."),
        new("criterion", "The values that count as agreement. A claim is reproduced if its whole interval lies among them."),
        new("digest", "A hash of all that the trials put out, at full precision. Two runs with one digest gave the same bits."),
        new("golden",
            "A stored result. It asks whether the code still gives what it gave, and not whether that agrees with a paper."),
        new("held out", "The error on data that the fit did not see. It shows whether a model predicts, or only follows."),
        new("interval",
            "The 95% confidence interval: how far the value may be off, since only so many trials or runs were made."),
        new("IQM", "The interquartile mean: the mean of the middle half of the seeds or replicates, which outliers do not move."),
        new("metric", "A named statistic of a scenario's tables, such as the share of agents that came home."),
        new("P(improves)", "The chance that one sample of the variant is better than one of the baseline. 0.5 is a toss-up."),
        new("reading", "A value that we had to settle. The source states it, lets it be inferred, or leaves it to be chosen."),
        new("RMS error", "The root of the mean squared difference between the model and the data."),
        new("RMSE", "The root of the mean squared error."),
        new("RPE", "The relative pose error: how far each step of the odometry is from the true step."),
        new("scenario", "One experiment, written as a file: the agent, its task, what is measured and what is claimed."),
        new("tier", "How much work is done. “quick” tests stored champions, which are the best networks of earlier searches. "
            + "“full” runs our searches to their end, and “paper” the papers' own too."),
        new("variant", "A named change to an experiment, run on the same trials. In the built-in evolutions, “printed” is "
            + "the paper's own search and “ours” is a stronger one."),
        new("verdict", "Whether the result agrees with the source. “Not reproduced” is a finding, and no fault in the run."),
    ];

    private readonly HashSet<Term> _used = [];

    public IReadOnlyList<Term> Used => Array.FindAll(All, _used.Contains);

    /// <summary>For a template: from a word to the anchor of its term, or to nothing.</summary>
    public FunctionValue Define => new((arguments, _) =>
    {
        var word = arguments.At(0).ToStringValue();
        if (Array.Find(All, term => term.Word.Equals(word, StringComparison.OrdinalIgnoreCase)) is not { } found)
        {
            return NilValue.Instance;
        }

        _used.Add(found);
        return new StringValue(found.Anchor);
    });
}
