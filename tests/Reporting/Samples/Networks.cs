namespace PiHarness.Reporting.Tests.Samples;

/// <summary>The wiring of the published networks. The weights of 2005 are made up.</summary>
internal static class Networks
{
    public static Network Vickerstaff2005 => Of(
        ["F", "RL", "RR"],
        [.. Side("L", "R", "beacon.left", "compass.1"), .. Side("R", "L", "beacon.right", "compass.2")],
        ("forward", "F"), ("left", "RL"), ("right", "RR"));

    public static Network Haferlach2007 => Of(
        ["M1", "M2", "M3", "A1", "A2", "A3", "B1", "B2", "B3", "left", "right"],
        [.. Column("1", "3", "2"), .. Column("2", "1", "3"), .. Column("3", "2", "1")],
        ("left", "left"), ("right", "right"));

    public static Network Random(int cellCount, int linkCount, int seed = 1)
    {
        var random = new Random(seed);
        var cells = Enumerable.Range(1, cellCount).Select(number => $"n{number}").ToArray();
        string[] sources = [.. cells, "compass.1", "compass.2", "speed"];
        var links = Enumerable.Range(0, linkCount).Select(number => Link(
            $"w{number}",
            sources[random.Next(sources.Length)],
            random.Next(10) == 0 ? $"w{random.Next(linkCount)}" : cells[random.Next(cellCount)],
            (10 * random.NextDouble()) - 5));
        return Of(cells, [.. links], ("left", cells[0]), ("right", cells[^1]));
    }

    public static Network Of(string[] cells, Link[] links, params (string Port, string Cell)[] motors) => new(
        [.. cells.Select(name => new Cell(name, new Dictionary<string, double>()))],
        links,
        motors.ToDictionary(motor => motor.Port, motor => motor.Cell));

    public static Link Link(string name, string from, string to, double weight) =>
        new(name, from, to, new Dictionary<string, double> { ["weight"] = weight });

    private static Link[] Side(string side, string other, string beacon, string compass) =>
    [
        Link($"{side}1", beacon, $"R{side}", 12.5),
        Link($"{side}2", compass, $"R{side}", 0),
        Link($"{side}3", compass, $"{other}2", 3.25),
        Link($"{side}4", "speed", $"{side}3", -48.1),
        Link($"{side}5", "F", $"{side}4", 20),
        Link($"{side}6", $"R{other}", $"R{side}", -7.75),
    ];

    private static IEnumerable<Link> Column(string own, string before, string after) => new[]
    {
        ($"compass.{own}", $"M{own}", 0.012), ($"M{own}", $"M{own}", 0.0001),
        ($"compass.{own}", $"A{own}", 0.719), ($"M{before}", $"A{own}", 3.962),
        ($"compass.{own}", $"B{own}", 0.719), ($"M{after}", $"B{own}", 3.962),
        ($"A{own}", "left", 3.974), ($"A{own}", "right", -3.976), ($"B{own}", "left", -3.974), ($"B{own}", "right", 3.976),
    }.Select(link => Link($"{link.Item1}>{link.Item2}", link.Item1, link.Item2, link.Item3));
}
