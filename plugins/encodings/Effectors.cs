using System.Collections.ObjectModel;

namespace PiHarness.Plugins.Encodings;

/// <summary>The two turn effectors of the 2007 networks.</summary>
internal static class Effectors
{
    public const string Left = "left", Right = "right";

    public static Cell Named(string name, int layer) =>
        new(name, ReadOnlyDictionary<string, double>.Empty) { Rule = "sum", Layer = layer };

    public static Network Complete(List<Cell> cells, List<Link> links, (string Left, string Right) motors)
    {
        var layer = cells.Select(cell => cell.Layer).Append(1).Max() + 1;
        return new(
            [.. cells, Named(Left, layer), Named(Right, layer)],
            links,
            new Dictionary<string, string> { [motors.Left] = Left, [motors.Right] = Right });
    }
}
