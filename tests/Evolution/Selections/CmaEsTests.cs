namespace PiHarness.Evolution.Tests.Selections;

/// <summary>The standard test functions in ten dimensions, each with its least value of 0 inside the unit cube.</summary>
public sealed class CmaEsTests
{
    private const int Size = 10;

    private static readonly Dictionary<string, Func<double[], double>> Functions = new()
    {
        ["sphere"] = x => x.Sum(value => value * value),
        ["ellipsoid"] = Ellipsoid,
        ["rotated ellipsoid"] = x => Ellipsoid([.. x.Select(value => value - 2 * x.Average())]),
        ["rosenbrock"] = x => x.Zip(x.Skip(1), (a, b) => 100 * Math.Pow(b - a * a, 2) + Math.Pow(1 - a, 2)).Sum(),
    };

    /// <summary>The budgets are about twice what the algorithm is known to need.</summary>
    [Theory]
    [InlineData("sphere", 250)]
    [InlineData("ellipsoid", 500)]
    [InlineData("rotated ellipsoid", 800)]
    [InlineData("rosenbrock", 1000)]
    public void It_finds_the_minimum_of_a_standard_function(string name, int generations)
    {
        double Cost(Genome genome) => Functions[name]([.. genome.Genes[0].Values.Skip(1).Select(position => 10 * position - 5)]);

        Assert.InRange(Cost(Search(generations, genome => -Cost(genome)).Favourite!), 0, 1e-8);
    }

    [Fact]
    public void It_stays_in_range_when_the_best_lies_beyond_and_leaves_the_other_values_alone() => Assert.Equal(
        [7, .. Enumerable.Repeat(1.0, Size)],
        Search(400, genome => genome.Genes[0].Values.Sum()).Favourite!.Genes[0].Values,
        (a, b) => Math.Abs(a - b) < 1e-6);

    [Theory]
    [InlineData(0)]
    [InlineData(double.NegativeInfinity)]
    public void Scores_that_are_all_alike_leave_it_sound(double score) =>
        Assert.All(
            Search(300, _ => score).Population,
            sample => Assert.All(sample.Genome.Genes[0].Values.Skip(1), value => Assert.InRange(value, 0, 1)));

    private static double Ellipsoid(double[] x) =>
        x.Select((value, axis) => Math.Pow(1e6, axis / (Size - 1.0)) * value * value).Sum();

    private static SearchState Search(int generations, Func<Genome, double> score)
    {
        var (selection, state) = (Pedigree.Selection("cma-es", "population: 16, spread: 0.1"), SearchState.Empty);
        selection.Fit(new Cube());
        for (var generation = 0; generation < generations; generation++)
        {
            var asked = selection.Ask(state, new Cube(), Seeded(generation));
            state = selection.Tell(
                state, [.. asked.Select(genome => new ScoredGenome(genome, score(genome)))], Seeded(generation));
        }

        return state;
    }

    private sealed class Cube : IGenetics
    {
        public Genome Create(RandomSource random) =>
            new([new("point", [7, .. Enumerable.Range(0, Size).Select(_ => random.Uniform())])]);

        public Genome Mutate(Genome genome, RandomSource random) => genome;

        public Genome Cross(Genome first, Genome second, RandomSource random) => first;

        public bool IsPosition(Gene gene, int index) => index > 0;
    }
}
