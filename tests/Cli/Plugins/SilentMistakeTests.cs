using PiHarness.Input;
using PiHarness.Testing;
using static PiHarness.Cli.Tests.Plugins.PluginProjects;

namespace PiHarness.Cli.Tests.Plugins;

/// <summary>What an author may write in good faith, and must either take effect or be refused.</summary>
public sealed class SilentMistakeTests(SilentMistakeTests.Plugins mine) : IClassFixture<SilentMistakeTests.Plugins>
{
    private const string OneCell = Turntable + """
        compass: cosine
        network: { cells: { N: {} }, links: { L: { from: compass.1, to: N, weight: 0 } }, motors: {} }
        analyses.v: { use: trace, signals: N, every: 1 }

        """;

    private const string Search = """
        extends: vickerstaff-2005/_world
        step: 0.005
        neuron: ctrnn
        encoding: bilateral-links
        selection: { use: elitist-truncation, population: 6 }
        fitness: four-phase
        evolution: { generations: 1, trials: 1, checkTrials: 1, ranges: { tau: [0.01, 0.02] } }

        """;

    [Fact]
    public void A_parameter_under_another_name_takes_the_networks_numbers_by_its_role() =>
        Assert.Equal(mine.Host.Run(Homing).Digest, mine.Host.Run(Homing, "neuron=my-cell").Digest);

    [Fact]
    public void It_takes_the_ranges_of_an_evolution_too() => Assert.All(
        mine.Host.Run(Search + "figures.f: { type: wiring, title: F }", "neuron=my-cell").Figures.OfType<WiringFigure>()
            .Single().Network.Cells,
        cell => Assert.InRange(cell.Values["tauM"], 0.01, 0.02));

    [Fact]
    public void Numbers_that_no_parameter_can_take_are_refused_with_a_mend_that_works()
    {
        const string Mend = "{ use: initialised, without: [tau, bias, v0] }";

        Assert.Contains(Mend, Assert.Throws<InputException>(() => mine.Host.Run(Homing, "neuron=initialised")).Message);
        Assert.Null(mine.Host.Run(Homing, $"neuron={Mend}").Failure);
    }

    [Fact]
    public void The_initialisers_of_fields_take_effect() =>
        Assert.Equal(-65 + 2, mine.Host.Tabulate(OneCell + "neuron: initialised", "v").Numbers("N")[0]);

    [Fact]
    public void A_draw_in_a_step_is_refused() =>
        Assert.Contains("its Step draws a random number", mine.Host.Run(OneCell + "neuron: drawing").Failure);

    [Theory]
    [InlineData("compass=one-eyed")]
    [InlineData("compass.directions=[10, 70]", "encoding.evolveCompass=true")]
    public void A_symmetric_encoding_refuses_a_compass_without_mirror_images(params string[] sets) =>
        Assert.Contains("mirror", Assert.Throws<InputException>(() => mine.Host.Run(Search, sets)).Message);

    [Fact]
    public void A_compass_that_gives_NaN_is_named_and_no_claim_of_failure_passes_on_it()
    {
        var result = mine.Host.Run("""
            extends: vickerstaff-2005/_agent
            compass: { use: one-eyed, divisor: 0 }
            trials: 30
            analyses.trials: trials
            claims.fails: { says: It never comes home., measure: { table: trials, column: returned }, max: 0.5 }
            """);

        Assert.Matches("not finite in 30 of 30 trials. First, .*compass.1", result.Failure);
        Assert.DoesNotContain(result.Claims, claim => claim.Verdict == Verdict.Reproduced);
    }

    [Fact]
    public void A_selection_that_counts_generations_in_a_field_fails_the_check_though_it_shows_only_late() =>
        Assert.Equal("saved-state", Assert.Single(mine.Host.Check("late").Failures).Name);

    public sealed class Plugins : IDisposable
    {
        private readonly UserFolder user = new UserFolder().Build(MyCell + """
            [Plugin("initialised", "A cell")]
            public struct Initialised() : ICellRule
            {
                [Parameter("rise", Min = 0, Max = 10)] public Lanes Rise = 2;
                private Lanes _v = -65;
                public Lanes Start() => _v;
                public Lanes Step(Lanes input, Lanes dt) => _v += dt * Rise;
            }

            [Plugin("drawing", "A cell")]
            public struct Drawing : ICellRule
            {
                public Lanes Start() => 0;
                public Lanes Step(Lanes input, Lanes dt) => StreamKey.FromSeed(1).Open().Gaussian();
            }

            [Plugin("one-eyed", "A compass")]
            public sealed class OneEyed : Sensor
            {
                private Outlet _left, _right;
                [Parameter("divisor")] public double Divisor { get; init; } = 1;
                public override void Attach(IRig rig) =>
                    (_left, _right) = (Open(rig, new("compass.1") { Direction = -1 }),
                        Open(rig, new("compass.2") { Direction = 1 }));
                public override void Step(Agents agents) { _left.Emit(agents, 0 / Divisor); _right.Emit(agents, 0); }
            }

            [Plugin("late", "A selection")]
            public sealed class Late : ISelection
            {
                private int _generation;
                public IReadOnlyList<Genome> Ask(SearchState state, IGenetics genetics, RandomSource random) =>
                    Enumerable.Range(0, ++_generation > 25 ? 5 : 4).Select(_ => genetics.Create(random)).ToList();
            }
            """);

        public TestHost Host => field ??= new(user[Folder]);

        public void Dispose()
        {
            Host.Dispose();
            user.Dispose();
        }
    }
}
