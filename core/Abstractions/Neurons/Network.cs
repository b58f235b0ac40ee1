using System.Collections.ObjectModel;
using System.Text.Json.Serialization;

namespace PiHarness;

/// <summary>A description of cells and links, which the engine compiles into a controller.</summary>
/// <param name="Motors">For each motor port, the cell that drives it.</param>
public sealed record Network(IReadOnlyList<Cell> Cells, IReadOnlyList<Link> Links, IReadOnlyDictionary<string, string> Motors)
{
    public static Network Empty { get; } = new([], [], ReadOnlyDictionary<string, string>.Empty);

    /// <summary>By name: a port's setting (<see cref="IRig.Tuning"/>), or a number of <see cref="IAnatomy.Tunable"/>.</summary>
    public IReadOnlyDictionary<string, double> Tunings { get; init; } = ReadOnlyDictionary<string, double>.Empty;

    /// <summary>A lesion: cuts the named links, silences the named cells and ports, and drops what then hangs loose.</summary>
    public Network Without(IEnumerable<string> names)
    {
        var gone = names.ToHashSet();
        int before;
        do
        {
            before = gone.Count;
            var loose = Links.Where(link => gone.Contains(link.From) || gone.Contains(link.To));
            gone.UnionWith([.. loose.Select(link => link.Name)]);
        }
        while (gone.Count > before);

        return this with
        {
            Cells = [.. Cells.Where(cell => !gone.Contains(cell.Name))],
            Links = [.. Links.Where(link => !gone.Contains(link.Name))],
            Motors = Motors.Where(motor => !gone.Contains(motor.Value)).ToDictionary(),
        };
    }
}

/// <param name="Values">Parameters by key. Those left out take their defaults; those that the rule lacks are ignored.</param>
public sealed record Cell(string Name, IReadOnlyDictionary<string, double> Values)
{
    /// <summary>A neuron plugin's name. Null for the scenario's <c>neuron</c>.</summary>
    public string? Rule { get; init; }

    /// <summary>
    /// Layers are updated in rising order. A cell sees this step's output of the sensors and of lower layers, and the
    /// last step's output of all other cells.
    /// </summary>
    public int Layer { get; init; }
}

/// <param name="From">A cell, or a sensor's port.</param>
/// <param name="To">A cell, or another link.</param>
/// <param name="Values">As for a cell. Every link rule has a <see cref="Weight"/>.</param>
public sealed record Link(string Name, string From, string To, IReadOnlyDictionary<string, double> Values)
{
    public const string Weight = "weight";

    /// <summary>
    /// How much later its source's output arrives, in the scenario's time. Until then it carries the first output.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public double Delay { get; init; }

    /// <summary>A neuron plugin's name. Null for the scenario's <c>neuron</c>.</summary>
    public string? Rule { get; init; }
}
