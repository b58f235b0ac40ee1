namespace PiHarness.Plugins.Neurons;

/// <summary>Reads an angle from a sensor's cells, which respond as the cosine of some multiple of their offset from it.</summary>
internal readonly struct CellCode
{
    private readonly (Signal Cell, double X, double Y)[] _cells;

    /// <param name="harmonic">1 for a period of 360°, and 2 for one of 180°.</param>
    public CellCode(IRig rig, string sensor, int harmonic = 1)
    {
        var ports = rig.Inputs
            .Where(port => port.Direction is not null && port.Name.StartsWith($"{sensor}.", StringComparison.Ordinal))
            .ToList();
        var axes = ports.ConvertAll(port => SinCos(harmonic * (port.Direction ?? 0)));
        var (xx, yy) = (axes.Sum(axis => axis.Cos * axis.Cos), axes.Sum(axis => axis.Sin * axis.Sin));
        var xy = axes.Sum(axis => axis.Cos * axis.Sin);
        var determinant = xx * yy - xy * xy;
        if (determinant < 1e-9)
        {
            throw new RefusalException($"it needs a '{sensor}' with two or more cells that do not all lie on one line.");
        }

        // The least-squares weights: for cosine cells in any directions, their sum is the angle's unit vector.
        _cells = [.. ports.Zip(axes, (port, axis) => (
            rig.Read(port.Name), (yy * axis.Cos - xy * axis.Sin) / determinant, (xx * axis.Sin - xy * axis.Cos) / determinant))];
    }

    /// <summary>The cosine and sine of that multiple of the angle.</summary>
    public (Lanes X, Lanes Y) Read(Agents agents)
    {
        Lanes x = 0, y = 0;
        foreach (var cell in _cells)
        {
            x += cell.X * agents[cell.Cell];
            y += cell.Y * agents[cell.Cell];
        }

        return (x, y);
    }
}
