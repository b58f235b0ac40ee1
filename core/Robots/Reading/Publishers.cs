namespace PiHarness.Robots.Reading;

/// <summary>Notices two nodes of a ROS 1 bag that take turns in sending one signal.</summary>
internal sealed class Publishers
{
    /// <summary>A node that hands over to another makes one change.</summary>
    private const int MinChanges = 6;

    private (string? Latest, string? Before) _names;
    private int _changes;

    public string? Rivals => _changes >= MinChanges ? $"{_names.Before} and {_names.Latest}" : null;

    public void Note(string? name) =>
        (_names, _changes) = name == _names.Latest ? (_names, _changes) : ((name, _names.Latest), _changes + 1);
}
