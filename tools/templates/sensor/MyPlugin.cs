using PiHarness;
using static PiHarness.Maths;

namespace MyPlugins;

// Deriving from Sensor brings the parameters noise, noiseShape and noiseRate.
[Plugin("my-plugin", "A compass whose cosine cells saturate")]
public sealed class MyPlugin : Sensor
{
    private readonly List<(Outlet Outlet, double Direction)> _cells = [];
    private Signal _heading;

    [Parameter("Preferred directions", Unit = "°", Min = -360, Max = 360)]
    public IReadOnlyList<double> Directions { get; init; } = [-45, 45];

    [Parameter("The response at which a cell saturates", Min = 0.1, Max = 100)]
    public double Ceiling { get; init; } = 10;

    public override void Attach(IRig rig)
    {
        _heading = rig.Read(Signals.Heading);
        string PortOf(int cell) => $"{rig.Name}.{cell + 1}";
        foreach (var (cell, direction) in Directions.Index())
        {
            // An encoding that builds symmetric networks needs to know which cell looks the opposite way.
            var mirror = Directions.ToList().IndexOf(-direction);
            var port = new Port(PortOf(cell))
            {
                Direction = direction * Degree,
                Mirror = mirror < 0 || mirror == cell ? null : PortOf(mirror),
            };
            _cells.Add((Open(rig, port), direction * Degree));
        }
    }

    public override void Step(Agents agents)
    {
        foreach (var (outlet, direction) in _cells)
        {
            outlet.Emit(agents, Ceiling * Tanh(Cos(agents[_heading] - direction) / Ceiling));
        }
    }
}
