namespace PiHarness.Plugins.Encodings;

/// <summary>What the encodings do alike with a gene's positions, each from 0 to 1.</summary>
internal static class Traits
{
    public static Dictionary<string, double> Values(this IReadOnlyList<Trait> traits, ReadOnlySpan<double> positions)
    {
        var values = new Dictionary<string, double>(traits.Count);
        for (var trait = 0; trait < traits.Count; trait++)
        {
            values[traits[trait].Name] = traits[trait].ValueAt(positions[trait]);
        }

        return values;
    }

    public static Dictionary<string, double> Scaled(this Dictionary<string, double> link, double factor) =>
        new(link) { [Link.Weight] = link[Link.Weight] * factor };

    /// <summary>The two turning motors, the anticlockwise one first.</summary>
    public static (string Left, string Right) TurnMotors(this IAnatomy anatomy) =>
        anatomy.Motors.FirstOrDefault(motor => motor.Mirror is not null) is { Mirror: { } right } left
            ? (left.Name, right)
            : throw new RefusalException("it needs a body with a left and a right turning motor.");

    /// <summary>Anticlockwise from east.</summary>
    public static string[] DirectionCells(this IAnatomy anatomy)
    {
        var cells = anatomy.Inputs
            .Where(port => port.Direction is not null)
            .OrderBy(port => Wrap((port.Direction ?? 0) - Pi))
            .Select(port => port.Name)
            .ToArray();
        return cells.Length > 0 ? cells : throw new RefusalException("it needs a compass.");
    }

    public static string Numbered(string prefix, int number) =>
        prefix + number.ToString(System.Globalization.CultureInfo.InvariantCulture);
}
