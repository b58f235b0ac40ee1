namespace PiHarness.Plugins.Neurons.Rivals;

/// <summary>Cells with evenly spaced preferred directions, the first to the east.</summary>
internal sealed class Ring(int count)
{
    private readonly (double Sin, double Cos)[] _axes =
        [.. Enumerable.Range(0, count).Select(cell => SinCos(TwoPi * cell / count))];

    public Signal[] Signals(string name, Func<string, Signal> make) =>
        [.. Enumerable.Range(0, count).Select(cell => make(FormattableString.Invariant($"{name}.{cell}")))];

    /// <summary>A vector's component along each cell's direction.</summary>
    public Lanes[] Project(Lanes x, Lanes y) => Array.ConvertAll(_axes, axis => axis.Cos * x + axis.Sin * y);

    /// <summary>The population vector. Projecting it again applies the weights cos(φi − φj), in 2N steps and not N².</summary>
    public (Lanes X, Lanes Y) Sum(IEnumerable<Lanes> rates) => rates.Zip(_axes).Aggregate(
        (X: (Lanes)0, Y: (Lanes)0), (sum, cell) => (sum.X + cell.Second.Cos * cell.First, sum.Y + cell.Second.Sin * cell.First));

    public static Lanes Total(IEnumerable<Lanes> rates) => rates.Aggregate((sum, rate) => sum + rate);
}
