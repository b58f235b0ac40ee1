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
        var axes = cells.ConvertAll(port => SinCos(port.Direction ?? 0));
        var (xx, yy) = (axes.Sum(axis => axis.Cos * axis.Cos), axes.Sum(axis => axis.Sin * axis.Sin));
        var xy = axes.Sum(axis => axis.Cos * axis.Sin);
        var determinant = xx * yy - xy * xy;
        if (determinant < 1e-9)
        {
            throw new RefusalException("it needs a 'compass' with two or more cells that do not all lie on one line.");
        }

        // The least-squares weights: for cosine cells in any directions, their sum is the heading's unit vector.
        _compass = [.. cells.Zip(axes, (port, axis) => (
            rig.Read(port.Name), (yy * axis.Cos - xy * axis.Sin) / determinant, (xx * axis.Sin - xy * axis.Cos) / determinant))];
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
