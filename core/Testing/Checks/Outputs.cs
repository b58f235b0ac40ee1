using System.Globalization;

namespace PiHarness.Testing.Checks;

/// <summary>The numbers that some work gave, as named series.</summary>
internal sealed class Outputs : List<Output>
{
    /// <summary>NumPy may round a row otherwise in another batch, and a closed loop magnifies that.</summary>
    private const double Rounding = 1e-6;

    public Outputs(params IEnumerable<Output> series)
        : base(series)
    {
    }

    public static Outputs Of(Table table) => new(table.Columns.Select((column, index) => new Output(
        column.Name,
        [.. Enumerable.Range(0, table.RowCount).Select(row => Code(table[row, index]))])
    {
        MayLackValues = true,
    }));

    public static Output Of(string name, IEnumerable<Genome> genomes) =>
        new(name, [.. genomes.SelectMany(genome => genome.Genes).SelectMany(gene => gene.Values.Prepend(Code(gene.Kind)))]);

    public static Output Of(string name, Network network) => new(name,
    [
        .. network.Cells.SelectMany(cell => cell.Values.Values.Prepend(Code($"{cell.Name} {cell.Rule} {cell.Layer}"))),
        .. network.Links.SelectMany(link => link.Values.Values.Prepend(Code($"{link.From} {link.To} {link.Rule}"))),
        .. network.Motors.Select(motor => Code($"{motor.Key} {motor.Value}")),
        .. network.Tunings.Values,
    ]);

    /// <summary>The first series that holds a NaN, though it must have values.</summary>
    public string? FirstNaN() => Find(series => !series.MayLackValues && Array.Exists(series.Values, double.IsNaN))?.Name;

    /// <summary>In words, such as "'x' is 1 and not 2". Null if there is none.</summary>
    public string? DifferenceFrom(Outputs expected, bool exactly)
    {
        bool Differ(double a, double b) => !a.Equals(b) && (exactly || Math.Abs(a - b) / (1 + Math.Abs(b)) is not <= Rounding);
        foreach (var (ours, theirs) in this.Zip(expected))
        {
            foreach (var (value, right) in ours.Values.Zip(theirs.Values).Where(pair => Differ(pair.First, pair.Second)))
            {
                return string.Create(CultureInfo.InvariantCulture, $"'{ours.Name}' is {value} and not {right}");
            }

            if (ours.Values.Length != theirs.Values.Length)
            {
                return $"'{ours.Name}' has {Wording.Count(ours.Values.Length, "value")} and not {theirs.Values.Length:D}";
            }
        }

        return Count == expected.Count ? null : "there are other results";
    }

    private static double Code(Entry entry) => entry.Text is { } text ? Code(text) : entry.Number;

    private static double Code(string text) => default(StreamKey).Derive(text).Value >> 40;
}

internal sealed record Output(string Name, double[] Values)
{
    /// <summary>Whether NaN is the right way for it to say "undefined".</summary>
    public bool MayLackValues { get; init; }
}
