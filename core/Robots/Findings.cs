namespace PiHarness.Robots;

/// <summary>Gathers findings and notes. A fault that keeps coming back is listed a few times, and then counted.</summary>
internal sealed class Findings
{
    private const int MaxListed = 5;

    private readonly List<Finding> _listed = [];
    private readonly Dictionary<(Question, FindingKind, string), (int Count, int Index, double LastTime)> _tallies = [];

    public List<string> Notes { get; } = [];

    public static string At(double time) => FormattableString.Invariant($"{time:0.###} s");

    /// <param name="subject">The signal at fault.</param>
    public void Add(Question question, FindingKind kind, double time, string subject, string message)
    {
        var (count, index, _) = _tallies.GetValueOrDefault((question, kind, subject));
        if (count < MaxListed)
        {
            index = _listed.Count;
            _listed.Add(new(question, kind, time, message));
        }

        _tallies[(question, kind, subject)] = (count + 1, index, time);
    }

    public void Add(Findings others)
    {
        _listed.AddRange(others.InOrder());
        Notes.AddRange(others.Notes);
    }

    /// <summary>Other faults cost a sample or two. After these, all that the wheels say of the path is wrong.</summary>
    /// <exception cref="InputException">There is such a fault.</exception>
    public void RefuseSpoiling(string path, string consequence, string otherMend = "")
    {
        if (InOrder().Find(finding => finding.Question != Question.Driver && finding.Kind
            is FindingKind.SwappedWheels or FindingKind.ReversedWheel or FindingKind.Units or FindingKind.StuckSensor)
            is { } fault)
        {
            throw new Place(path).Error($"{consequence}, because of {fault.InWords}{otherMend}");
        }
    }

    public void Note(string note) => Notes.Add(note);

    /// <summary>Signals that share a table's rows share their faults of time, and those are told once.</summary>
    public List<Finding> InOrder()
    {
        var findings = _listed.ToList();
        foreach (var (count, index, last) in _tallies.Values.Where(tally => tally.Count > MaxListed))
        {
            findings[index] = findings[index] with
            {
                Message = $"{findings[index].Message} It happens {Count(count - MaxListed, "more time")}, last at {At(last)}.",
            };
        }

        static bool IsOfTime(Finding finding) => finding.Kind is FindingKind.Dropout or FindingKind.TimeReversal;
        return [.. findings.DistinctBy(finding => IsOfTime(finding) ? finding with { Message = "" } : finding)
            .OrderBy(finding => finding.Question).ThenBy(finding => finding.Time)];
    }
}
