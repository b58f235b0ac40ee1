namespace PiHarness.Robots;

/// <summary>
/// Gathers findings and notes. A fault that keeps coming back is listed a few times, or once, and then counted.
/// </summary>
internal sealed class Findings
{
    private const int MaxListed = 5;

    private readonly List<Finding> _listed = [];
    private readonly Dictionary<(Question, FindingKind, Severity, string), (int Count, int Index, double LastTime)> _tallies = [];

    public List<string> Notes { get; } = [];

    public static string At(double time) => FormattableString.Invariant($"{time:0.###} s");

    /// <param name="subject">The signal at fault.</param>
    public void Add(Question question, FindingKind kind, double time, string subject, string message) =>
        Add(new(question, kind, time, message), subject);

    public void Add(Finding finding, string subject)
    {
        var key = (finding.Question, finding.Kind, finding.Severity, subject);
        var (count, index, _) = _tallies.GetValueOrDefault(key);
        if (count < (finding.Severity == Severity.Error ? MaxListed : 1))
        {
            index = _listed.Count;
            _listed.Add(finding);
        }

        _tallies[key] = (count + 1, index, finding.Time);
    }

    public bool Has(FindingKind kind) => _listed.Exists(finding => finding.Kind == kind);

    public bool HasFault(Question question) => _listed.Exists(finding => finding.Question == question && finding.IsFault);

    public bool HasFaultAgainst(string signal) => _listed.Exists(finding => finding.Against == signal && finding.IsFault);

    public void Add(Findings others)
    {
        _listed.AddRange(others.InOrder());
        Notes.AddRange(others.Notes);
    }

    /// <summary>Other faults cost a sample or two. After these, all that the wheels say of the path is wrong.</summary>
    /// <exception cref="InputException">There is such a fault.</exception>
    public void RefuseSpoiling(string path, string consequence, string otherMend = "")
    {
        static bool Spoils(FindingKind kind) =>
            kind is FindingKind.SwappedWheels or FindingKind.ReversedWheel or FindingKind.Units or FindingKind.StuckSensor;
        if (InOrder().Find(finding => finding.IsFault && (finding.OrElse.Any(Spoils)
            || (finding.Question is Question.Trace or Question.World && Spoils(finding.Kind)))) is { } fault)
        {
            throw new Place(path).Error($"{consequence}, because of {fault.InWords}{otherMend}");
        }
    }

    public void Note(string note) => Notes.Add(note);

    /// <summary>Signals that share a table's rows share their faults of time, and those are told once.</summary>
    public List<Finding> InOrder()
    {
        var findings = _listed.ToList();
        foreach (var (count, index, last) in _tallies.Values)
        {
            var more = count - (findings[index].Severity == Severity.Error ? MaxListed : 1);
            var again = more > 0 ? $" It happens {Count(more, "more time")}, last at {At(last)}." : "";
            findings[index] = findings[index] with { Message = findings[index].Message + again };
        }

        static bool IsOfTime(Finding finding) =>
            finding.Kind is FindingKind.Dropout or FindingKind.TimeReversal or FindingKind.UnsetStamps;
        return [.. findings.OrderBy(finding => finding.Severity)
            .DistinctBy(finding => (finding.Question, finding.Kind, finding.Time, IsOfTime(finding) ? "" : finding.Message))
            .OrderBy(finding => finding.Question).ThenBy(finding => finding.Time)];
    }
}
