namespace PiHarness.Studies.Probing;

/// <summary>An input that holds each level from its time until the next, and is 0 before the first.</summary>
public sealed record Stimulus(double[] Times, double[] Levels)
{
    private static readonly WantedColumn Time = new("time", Quantity.Number) { OtherNames = ["t"] };
    private static readonly WantedColumn Input = new("input", Quantity.Number) { OtherNames = ["current", "i", "value"] };

    /// <summary>The level that lies farthest from 0.</summary>
    public double Strongest => Levels.MaxBy(Math.Abs);

    public static Stimulus Step(double level, double from = 0, double until = double.PositiveInfinity) =>
        new([from, until], [level, 0]);

    /// <exception cref="InputException">The file is no table of rising times and their inputs.</exception>
    public static Stimulus Read(string path)
    {
        var table = SavedTable.Read(path, Time, Input);
        var times = table.Numbers(Time);
        return Enumerable.Range(1, times.Length - 1).FirstOrDefault(row => times[row] <= times[row - 1]) is > 0 and var back
            ? throw table.PlaceOf(back)
                .Error("this time is not after the one before. Sort the rows by time, and give each time once.")
            : new(times, table.Numbers(Input));
    }

    public double At(double time) => Array.BinarySearch(Times, time) switch
    {
        >= 0 and var exact => Levels[exact],
        var between => ~between == 0 ? 0 : Levels[~between - 1],
    };
}
