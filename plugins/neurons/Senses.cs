namespace PiHarness.Plugins.Neurons;

/// <summary>What the whole models read, from whichever sensors the scenario has.</summary>
internal readonly struct Senses
{
    private readonly (Signal Cell, double X, double Y)[] _compass;
    private readonly Signal _speed, _elapsed, _beaconLeft, _beaconRight;

    public Senses(IRig rig)
    {
        var cells = rig.Inputs
            .Where(port => port.Direction is not null && port.Name.StartsWith("compass.", StringComparison.Ordinal))
            .ToList();
        if (cells.Count < 2)
        {
            throw new RefusalException("it needs a 'compass' with two or more cells.");
        }

        // For cosine cells that are evenly spaced, or a right angle apart, this sum is the heading's unit vector.
        var scale = 2.0 / cells.Count;
        _compass =
            [.. cells.Select(port => (rig.Read(port.Name), scale * Cos(port.Direction ?? 0), scale * Sin(port.Direction ?? 0)))];
        _speed = rig.Read("speed", otherwise: 1);
        _elapsed = rig.Read(Signals.Elapsed);
        _beaconLeft = rig.Read("beacon.left", otherwise: 0);
        _beaconRight = rig.Read("beacon.right", otherwise: 0);
    }

    public (Lanes X, Lanes Y) Heading(Agents agents)
    {
        Lanes x = 0, y = 0;
        foreach (var cell in _compass)
        {
            x += cell.X * agents[cell.Cell];
            y += cell.Y * agents[cell.Cell];
        }

        return (x, y);
    }

    public Lanes Speed(Agents agents) => agents[_speed];

    public Lanes Elapsed(Agents agents) => agents[_elapsed];

    public Mask SeesBeacon(Agents agents) => agents[_beaconLeft] + agents[_beaconRight] > 0.5;

    /// <summary>The sine of the beacon's bearing.</summary>
    public Lanes BeaconSide(Agents agents) => agents[_beaconLeft] - agents[_beaconRight];
}
