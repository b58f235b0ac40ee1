namespace PiHarness.Plugins.Neurons;

/// <summary>What the whole models read, from whichever sensors the scenario has.</summary>
/// <param name="compass">The sensor whose cells give the heading.</param>
internal readonly struct Senses(IRig rig, string compass = "compass")
{
    private readonly CellCode _compass = new(rig, compass);
    private readonly Signal _speed = rig.Read("speed", otherwise: 1), _elapsed = rig.Read(Signals.Elapsed);
    private readonly Signal _beaconLeft = rig.Read("beacon.left", otherwise: 0);
    private readonly Signal _beaconRight = rig.Read("beacon.right", otherwise: 0);

    public (Lanes X, Lanes Y) Heading(Agents agents) => _compass.Read(agents);

    public Lanes Speed(Agents agents) => agents[_speed];

    public Lanes Elapsed(Agents agents) => agents[_elapsed];

    public Mask SeesBeacon(Agents agents) => agents[_beaconLeft] + agents[_beaconRight] > 0.5;

    /// <summary>The sine of the beacon's bearing.</summary>
    public Lanes BeaconSide(Agents agents) => agents[_beaconLeft] - agents[_beaconRight];
}
