namespace PiHarness.Robots.Reading;

/// <summary>
/// The times of one topic's messages: their stamps or, where they have none, the times at which they were logged. Which
/// stamps count is known only at the end, so samples are first timed from the topic's own start.
/// </summary>
internal sealed class Stamps(string topic)
{
    /// <summary>A simulator's clock starts at zero. One that reads more than this next was not running yet.</summary>
    private const long SoonAfterZero = 10_000_000_000;

    private (long Stamp, long Logged) _first, _last;
    private long? _firstLogged;
    private int _unset, _lastLeadingRow;
    private bool _hasHeader;

    public bool AreSet => _first.Stamp != 0;

    public string InWords => AreSet ? "the messages' stamps" : $"the log's times for {topic}";

    public static Finding LeftOut(double time, string fact) => new Finding(Question.Trace, FindingKind.UnsetStamps, time,
        $"{fact}, as if its clock had not started, so it is left out. Wait for the clock before sending.").AsRemark();

    /// <returns>An empty sample. Its row is negative if its time is the log's.</returns>
    public Sample Blank(long? stamp, long logged, int row)
    {
        _firstLogged ??= logged;
        _hasHeader |= stamp is not null;
        if (stamp is not { } known || known == 0)
        {
            (_unset, _lastLeadingRow) = (_unset + 1, AreSet ? _lastLeadingRow : row);
            return new((logged - _firstLogged.Value) / 1e9) { Row = -row };
        }

        (_first, _last) = (AreSet ? _first : (known, logged), (known, logged));
        return new((known - _first.Stamp) / 1e9) { Row = row };
    }

    /// <summary>Puts the samples on the trace's clock.</summary>
    /// <param name="leader">A topic with stamps, which tells how the log's clock runs against theirs.</param>
    public IEnumerable<Sample> Aligned(IEnumerable<Sample> samples, RawTrace trace, Stamps? leader)
    {
        var (start, pace) = AreSet ? (trace.Seconds(_first.Stamp), 1)
            : leader?.OnItsClock(_firstLogged ?? 0, trace) ?? (trace.Seconds(_firstLogged ?? 0), 1);
        return from sample in samples
               let startsAtZero = AreSet && sample.Row == -_lastLeadingRow && _first.Stamp < SoonAfterZero
               where sample.Row > 0 || !AreSet || startsAtZero
               select sample with
               {
                   Time = startsAtZero ? trace.Seconds(0L) : start + pace * sample.Time,
                   Row = Math.Abs(sample.Row)
               };
    }

    public void Check(RawTrace trace)
    {
        var (stamped, logged) = ((_last.Stamp - _first.Stamp) / 1e9, (_last.Logged - _first.Logged) / 1e9);
        var leftOut = _unset - (_lastLeadingRow > 0 && _first.Stamp < SoonAfterZero ? 1 : 0);
        var start = AreSet ? trace.Seconds(_first.Stamp) : 0;
        if (!AreSet && _hasHeader && _unset > 1)
        {
            trace.Findings.Add(Question.Trace, FindingKind.UnsetStamps, start, topic,
                $"The stamps on '{topic}' are all zero, so the log's times stand in. Have the publisher fill in header.stamp.");
        }
        else if (AreSet && leftOut > 0)
        {
            trace.Findings.Add(LeftOut(start, $"On '{topic}' the stamp is zero in {Count(leftOut, "message")}"), topic);
        }

        if (logged > 1 && Math.Abs(Math.Log10(Math.Abs(stamped) / logged)) > 2.5)
        {
            // A simulator may run a hundred times fast or slow. A thousand times is a unit.
            trace.Findings.Add(Question.Trace, FindingKind.Units, start, topic,
                $"The stamps on '{topic}' span {Quantity(stamped, "s")} while the log's times span {Quantity(logged, "s")}. "
                + "Check the clock and the unit from which the publisher fills in header.stamp.");
        }
    }

    /// <summary>A log may keep the wall's time while the stamps keep a simulator's.</summary>
    private (double Start, double Pace) OnItsClock(long logged, RawTrace trace)
    {
        if (Math.Abs((double)_last.Stamp - _last.Logged) < 1e9 || _last.Logged == _first.Logged)
        {
            return (trace.Seconds(logged), 1);
        }

        var pace = (double)(_last.Stamp - _first.Stamp) / (_last.Logged - _first.Logged);
        return (trace.Seconds(_first.Stamp) + pace * (logged - _first.Logged) / 1e9, pace);
    }
}
