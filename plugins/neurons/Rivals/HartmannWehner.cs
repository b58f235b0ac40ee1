namespace PiHarness.Plugins.Neurons.Rivals;

/// <summary>
/// The network's nine fitted parameters are not known to us. This is the rule of Müller and Wehner on chains of the network's
/// kind, so its errors are theirs by construction, and say nothing of the real network.
/// </summary>
[Plugin("hartmann-wehner", "A stand-in for the neural chains of Hartmann and Wehner (1995): Müller–Wehner on discrete cells")]
public sealed class HartmannWehner : PolarModel
{
    private Signal _active, _block, _outward, _sideways, _started, _bearing;

    [Parameter("Distance for each active cell of the r-chain", Unit = "m", Min = 1e-4, Max = 1e3)]
    public double Quantum { get; init; } = 0.1;

    [Parameter("Cells in the ring that holds the bearing; an even number", Min = 4, Max = 3600)]
    public int Cells { get; init; } = 180;

    public override IReadOnlyList<string> Memory => ["memory.active"];

    protected override void Allocate(IRig rig)
    {
        if (Cells % 2 != 0)
        {
            throw new RefusalException("'cells' must be even, so that the bearing can jump by half the ring.");
        }

        (_active, _block, _bearing) = (rig.Write("memory.active"), rig.Write("memory.block"), rig.Write("memory.bearing"));
        (_outward, _sideways, _started) = (rig.State(), rig.State(), rig.State());
    }

    protected override (Lanes X, Lanes Y) Integrate(Agents agents, Lanes cos, Lanes sin)
    {
        static Lanes Whole(Lanes x) => Sign(x) * Floor(Abs(x));
        var cellWidth = 360.0 / Cells;
        var facing = Nearest(Atan2(sin, cos) / (cellWidth * Degree));
        var block = Where(agents[_started] > 0, agents[_block], facing);
        var delta = cellWidth * (facing - block - Cells * Floor((facing - block) / Cells + 0.5));
        var quanta = Senses.Speed(agents) * Senses.Elapsed(agents) / Quantum;

        var sideways = agents[_sideways] + Sideways(delta) * quanta / (cellWidth * Max(agents[_active], 1));
        var outward = agents[_outward] + Outward(delta) * quanta;
        var active = agents[_active] + Whole(outward);
        var crossed = active < 0;
        block += Whole(sideways) + Where(crossed, Cells / 2, 0);

        (agents[_sideways], agents[_outward]) = (sideways - Whole(sideways), Where(crossed, -1, 1) * (outward - Whole(outward)));
        (agents[_active], agents[_block], agents[_started]) = (Abs(active), block - Cells * Floor(block / Cells), 1);
        return Position(Quantum * agents[_active], agents[_bearing] = cellWidth * agents[_block]);
    }

    /// <summary>A turn of 165° lies between two cells. It goes to the even one, whichever way its last bit fell.</summary>
    private static Lanes Nearest(Lanes cell)
    {
        var even = 2 * Floor(cell / 2 + 0.5);
        return Where(Abs(cell - even) <= 0.5 + 1e-9, even, Floor(cell + 0.5));
    }
}
