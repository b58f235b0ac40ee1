namespace PiHarness.Results;

/// <summary>One trial, thinned to the frames that a page plays.</summary>
/// <param name="Frames">The time, the position and, where the trial has them, the model's home vector and the phase.</param>
/// <param name="Cells">The courses of the cells and of the links that change.</param>
/// <param name="LeftOut">How many more such courses there were.</param>
public sealed record Playback(
    string Title, IReadOnlyDictionary<string, double[]> Frames, IReadOnlyList<Course> Cells, int LeftOut)
{
    public const int MaxFrames = 400;

    private const int MaxCells = 48;

    private static readonly string[] Shown = [Signals.Time, Signals.X, Signals.Y, Signals.HomeX, Signals.HomeY, Signals.Homing];

    /// <param name="signals">A column for each signal, and a row for each sample of one trial.</param>
    /// <returns>Null for a trial without a path.</returns>
    public static Playback? Of(string title, Table signals, Network? network)
    {
        if (signals.RowCount < 2 || !Shown.Take(3).All(signals.Has))
        {
            return null;
        }

        var count = Math.Min(MaxFrames, signals.RowCount);
        double[] Thinned(string name)
        {
            var values = signals.Numbers(name);
            return [.. Enumerable.Range(0, count).Select(frame => values[(int)(frame * (values.Count - 1L) / (count - 1))])];
        }

        var cells = signals.Columns.Select(column => column.Name).Where(IsCellOf(network))
            .Select(name => new Course(name, Thinned(name))).Where(course => course.Values.Distinct().Skip(1).Any()).ToList();
        var kept = Math.Min(MaxCells, cells.Count);
        return new(
            title,
            Shown.Where(signals.Has).ToDictionary(name => name, Thinned),
            [.. Enumerable.Range(0, kept).Select(place => cells[place * cells.Count / kept])],
            cells.Count - kept);
    }

    /// <summary>A network names its cells. A whole model or a circuit numbers them, as in "memory.3".</summary>
    private static Func<string, bool> IsCellOf(Network? network)
    {
        var (cells, links) = ((network?.Cells ?? []).Select(cell => cell.Name).ToHashSet(),
            (network?.Links ?? []).Select(link => link.Name).ToHashSet());
        return name => cells.Contains(name) || name.Split('.') switch
        {
            ["noise", ..] => false,
            ["motor", _] or ["home", "x" or "y"] => true,
            [var link, not "input"] when links.Contains(link) => true,
            [_, .., var last] => last.All(char.IsAsciiDigit),
            _ => false,
        };
    }
}

public sealed record Course(string Name, double[] Values);
