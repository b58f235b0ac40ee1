using System.Globalization;

namespace PiHarness.Experiments.Specs;

/// <summary>
/// A genome as text that gives back the very same bits: a line for each gene, with its kind and then its numbers.
/// </summary>
public static class GenomeText
{
    public static IEnumerable<string> Lines(Genome genome) =>
        genome.Genes.Select(gene => string.Join(' ', gene.Values.Select(Exact).Prepend(Uri.EscapeDataString(gene.Kind))));

    /// <summary>Numbers on one line.</summary>
    public static string Line(params IEnumerable<double> numbers) => string.Join(' ', numbers.Select(Exact));

    /// <exception cref="FormatException">A value is not a number.</exception>
    public static Gene Parse(string line)
    {
        var words = line.Split(' ');
        return new(Uri.UnescapeDataString(words[0]), words.Skip(1).Select(Number));
    }

    internal static string Exact(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    internal static double Number(string word) => double.Parse(word, NumberStyles.Float, CultureInfo.InvariantCulture);
}
