using System.Collections;
using System.Reflection;
using PiHarness.Experiments.Specs;

namespace PiHarness.Testing.Checks;

/// <summary>Lets a selection search for the middle of a cube. Some generations' scores are all alike, or lack a value.</summary>
internal sealed class SelectionChecks(Subject subject) : PluginChecks(subject)
{
    private const int Generations = 12;

    /// <summary>A count that is kept in a field may matter only late in a search.</summary>
    private const int LongSearch = 60;

    /// <summary>A field that changed after the first generation, when whatever is set up once has been.</summary>
    private string? _remembered;

    public override Outputs Perform(bool briefly = false) => Search(briefly ? 2 : Generations, resumed: false);

    public override Func<long> Work() =>
        () => Perform().Where(series => series.Name == "a gene").Sum(series => series.Values.Length);

    public override IEnumerable<NamedCheck> Checks() => base.Checks().Append(new("saved-state", Compares: true, SavedState));

    private static double Score(Genome genome, int generation, int place) => (generation, place) switch
    {
        (4, _) => 0,
        (6, 1) => double.NegativeInfinity,
        _ => 0.1 - genome.Genes[0].Values.Sum(position => (position - 0.5) * (position - 0.5)),
    };

    /// <summary>As a checkpoint gives it back: equal values, in new objects.</summary>
    private static SearchState Stored(SearchState state)
    {
        static Genome Copy(Genome genome) => new(GenomeText.Lines(genome).Select(GenomeText.Parse));
        return new([.. state.Population.Select(scored => scored with { Genome = Copy(scored.Genome) })], [.. state.Numbers])
        {
            Favourite = state.Favourite is { } favourite ? Copy(favourite) : null,
        };
    }

    /// <summary>Each number, and the size of each collection, that an instance holds.</summary>
    private static List<(string Name, object Value)> FieldsOf(object instance) =>
    [
        .. from type in Ancestry(instance.GetType())
           from field in type.GetFields(
               BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly)
           let value = field.GetValue(instance)
           where value is ValueType or ICollection
           select (field.Name, (value as ICollection)?.Count ?? value),
    ];

    private static IEnumerable<Type> Ancestry(Type? type) => type is null ? [] : Ancestry(type.BaseType).Prepend(type);

    private Evidence SavedState()
    {
        var resumed = Search(LongSearch, resumed: true);
        _remembered = null;
        var evidence = Compare(
            resumed,
            Search(LongSearch, resumed: false),
            "a search that was saved and loaded goes on as an unbroken one.",
            "when a new instance goes on from a saved state, {0}. Keep all that the search learns in the SearchState.");
        return evidence.Outcome == CheckOutcome.Failed || _remembered is null ? evidence : Evidence.Failed(
            $"its field '{_remembered}' changes from one generation to the next, and a checkpoint does not hold it. "
            + "Keep all that the search learns in the SearchState.");
    }

    private Outputs Search(int generations, bool resumed)
    {
        var (sample, state, cube) = (new Outputs(), SearchState.Empty, new Cube());
        Named<ISelection>? selection = null;
        for (var generation = 0; generation < generations; generation++)
        {
            if (resumed || selection is null)
            {
                (selection, state) = (Subject.Create<ISelection>(), Stored(state));
                selection.SetUp(plugin => plugin.Fit(cube));
            }

            var key = Key.Derive(generation);
            var before = FieldsOf(selection.Instance);
            var asked = selection.Call(plugin => plugin.Ask(state, cube, key.Open()));
            List<ScoredGenome> scored = asked.Count > 0
                ? [.. asked.Select((genome, place) => new ScoredGenome(genome, Score(genome, generation, place)))]
                : throw PluginException.Of(selection.Name, "asked for no genome to be scored.");
            state = selection.Call(plugin => plugin.Tell(state, scored, key.Open()));
            _remembered ??= generation == 0
                ? null
                : FieldsOf(selection.Instance).Except(before).Select(field => field.Name).FirstOrDefault();
            sample.AddRange(Outputs.Of("a gene", asked), new Output("a number of its state", [.. state.Numbers]));
        }

        return sample;
    }

    private sealed class Cube : IGenetics
    {
        public Genome Create(RandomSource random) => Of(_ => random.Uniform());

        public Genome Mutate(Genome genome, RandomSource random) =>
            Of(axis => Positions.Reflected(genome.Genes[0].Values[axis] + 0.1 * random.Gaussian()));

        public Genome Cross(Genome first, Genome second, RandomSource random) =>
            Of(axis => (random.Chance(0.5) ? first : second).Genes[0].Values[axis]);

        public bool IsPosition(Gene gene, int index) => true;

        private static Genome Of(Func<int, double> position) => new([new("cube", Enumerable.Range(0, 3).Select(position))]);
    }
}
