namespace PiHarness.Robots.Cleaning;

/// <summary>
/// The stretches in which a signal is known to be at fault. Later checks leave them out, so one fault gets one name.
/// </summary>
internal sealed class FaultyPeriods
{
    private List<(double From, double To)> _stretches = [];
    private bool _isTidy = true;

    public void Add(double from, double to)
    {
        _stretches.Add((from, to));
        _isTidy = false;
    }

    public void Add(FaultyPeriods others) => others._stretches.ForEach(stretch => Add(stretch.From, stretch.To));

    public bool Touch(double from, double to)
    {
        Tidy();
        var after = _stretches.BinarySearch((to, double.NegativeInfinity));
        return (after < 0 ? ~after : after) is > 0 and var index && _stretches[index - 1].To > from;
    }

    public FaultyPeriods Copy() => new() { _stretches = [.. _stretches], _isTidy = _isTidy };

    private void Tidy()
    {
        if (_isTidy)
        {
            return;
        }

        var merged = new List<(double From, double To)>();
        foreach (var stretch in _stretches.Order())
        {
            if (merged is [.., var last] && stretch.From <= last.To)
            {
                merged[^1] = (last.From, Math.Max(last.To, stretch.To));
            }
            else
            {
                merged.Add(stretch);
            }
        }

        (_stretches, _isTidy) = (merged, true);
    }
}
