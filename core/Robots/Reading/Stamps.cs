namespace PiHarness.Robots.Reading;

/// <summary>Holds one topic's header stamps against the times at which its messages were logged.</summary>
internal sealed class Stamps(string topic)
{
    private (long Stamp, long Logged)? _first;
    private (long Stamp, long Logged) _last;
    private double _start;

    /// <summary>A publisher that never fills in its header leaves only the log's time to go by.</summary>
    private bool AreUnset => _first?.Stamp == 0 && _last.Stamp == 0 && _last.Logged != _first?.Logged;

    public double TimeOf(long stamp, long logged, RawTrace trace)
    {
        // A simulator's clock may really start at zero, so the first stamp alone shows nothing.
        _last = (stamp, logged);
        if (_first is not { } first)
        {
            _first = _last;
            return _start = trace.Seconds(stamp);
        }

        return AreUnset ? _start + (logged - first.Logged) / 1e9 : trace.Seconds(stamp);
    }

    public void Check(Findings findings)
    {
        var (stamped, logged) = ((_last.Stamp - _first!.Value.Stamp) / 1e9, (_last.Logged - _first.Value.Logged) / 1e9);
        if (AreUnset)
        {
            findings.Add(Question.Trace, FindingKind.BadValue, _start, topic,
                $"The stamps on '{topic}' are all zero, so the log's times stand in. Have the publisher fill in header.stamp.");
        }
        else if (logged > 1 && Math.Abs(Math.Log10(Math.Abs(stamped) / logged)) > 2.5)
        {
            // A simulator may run a hundred times fast or slow. A thousand times is a unit.
            findings.Add(Question.Trace, FindingKind.Units, _start, topic,
                $"The stamps on '{topic}' span {Quantity(stamped, "s")} while the log's times span {Quantity(logged, "s")}. "
                + "Check the clock and the unit from which the publisher fills in header.stamp.");
        }
    }
}
