using System.Globalization;
using PiHarness.Experiments.Plugins;
using PiHarness.Experiments.Specs;

namespace PiHarness.Testing.Checks;

internal sealed record Evidence(CheckOutcome Outcome, string Message)
{
    public static Evidence Passed(string message) => new(CheckOutcome.Passed, message);

    public static Evidence Failed(string message) => new(CheckOutcome.Failed, message);
}

/// <param name="Compares">Whether it rests on two runs being alike.</param>
internal sealed record NamedCheck(string Name, bool Compares, Func<Evidence> Make);

/// <summary>Makes a plugin do its kind's work. It holds the checks that all kinds share, and a kind adds its own.</summary>
internal abstract class PluginChecks(Subject subject)
{
    protected static readonly StreamKey Key = StreamKey.FromSeed(1);

    public Subject Subject => subject;

    public static PluginChecks For(Subject subject) => subject.Entry switch
    {
        { IsRule: true } => new RuleChecks(subject),
        { Kind: PluginKind.Encoding } => new EncodingChecks(subject),
        { Kind: PluginKind.Selection } => new SelectionChecks(subject),
        { Kind: PluginKind.Fitness } => new FitnessChecks(subject),
        { Kind: PluginKind.Analysis } => new AnalysisChecks(subject),
        var entry when entry.Is<IPart>() || entry.Is<IEmulator>() => new LoopChecks(subject),
        var entry when entry.Is<IDrive>() => new DriveChecks(subject),
        _ => new OdometerChecks(subject),
    };

    /// <summary>Whether a plugin has said, as it may, that it cannot work with this.</summary>
    public static bool IsRefusal(Exception error) => error is InputException or MisfitException or RefusalException;

    /// <summary>Whether it was not this plugin that threw, but another in its world, which is then the wrong world.</summary>
    public static bool IsAnothers(Exception error, PluginEntry plugin) =>
        error is PluginException failure && failure.Plugin != plugin.Name;

    public static string WordsOf(Exception error) => (error as InputException)?.Problems[0].Message ?? error.Message;

    /// <summary>The work, done by a new instance.</summary>
    /// <param name="briefly">Does no more than it takes to meet a NaN.</param>
    public abstract Outputs Perform(bool briefly = false);

    /// <summary>Work to be timed, which returns how much it did.</summary>
    public virtual Func<long> Work() => () =>
    {
        Perform();
        return 1;
    };

    public virtual IEnumerable<NamedCheck> Checks() => [new("ranges", Compares: false, Ranges)];

    public virtual Evidence Runs(Outputs sample) => sample.FirstNaN() is { } name
        ? Evidence.Failed($"'{name}' becomes NaN at the parameters' defaults.")
        : Evidence.Passed("it does its work, and gives no NaN.");

    public Evidence Repeats(Outputs first) => Compare(
        Perform(),
        first,
        "a second instance gives the same results.",
        "in a second run with the same seed, {0}. "
            + "Take randomness and time from the host alone, and keep nothing in a static field.");

    /// <param name="failure">Has {0} for the first difference.</param>
    protected Evidence Compare(Outputs seen, Outputs expected, string success, string failure) =>
        seen.DifferenceFrom(expected, subject.Entry.KeepsSameBits) is { } difference
            ? Evidence.Failed(string.Format(CultureInfo.InvariantCulture, failure, difference))
            : Evidence.Passed(success);

    /// <summary>Each parameter in turn at each finite end of its range, or at each of its choices.</summary>
    protected virtual Evidence Ranges()
    {
        var ends = subject.Entry.Parameters.SelectMany(parameter => Ends(parameter).Select(end => (parameter.Key, end))).ToList();
        foreach (var (key, end) in ends)
        {
            var setting = $"with '{key}' at {end}";
            try
            {
                if (For(subject.With(key, end)).Perform(briefly: true).FirstNaN() is { } name)
                {
                    return Evidence.Failed($"{setting}, '{name}' becomes NaN. Narrow the range, or mend the equation.");
                }
            }
            catch (Exception error) when (IsRefusal(error) || IsAnothers(error, subject.Entry))
            {
                // Neither is silent.
            }
            catch (PluginException error)
            {
                var failure = error.Message.TrimEnd('.');
                return Evidence.Failed($"{setting}, {failure}. Narrow the range, or throw a RefusalException.");
            }
        }

        return Evidence.Passed($"no NaN at {Wording.Count(ends.Count, "end")} of its ranges.");
    }

    private static IEnumerable<string> Ends(Declaration parameter) =>
        (Nullable.GetUnderlyingType(parameter.Type) ?? parameter.Type) switch
        {
            { IsEnum: true } type => Enum.GetValues(type).Cast<Enum>().Select(Wording.Word),
            var type when type == typeof(bool) => ["false", "true"],
            _ => new[] { parameter.Facts.Min, parameter.Facts.Max }.Where(double.IsFinite)
                .Select(end => end.ToString(CultureInfo.InvariantCulture)),
        };
}
