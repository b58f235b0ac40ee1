using PiHarness.Engine;
using PiHarness.Engine.Loop;

namespace PiHarness.Core.Tests.Engine;

/// <summary>The loops, products and calls of a whole model, against plain doubles.</summary>
public sealed class ArrayTests
{
    private static readonly int Native = Setup.NativeVectorBits;

    [Theory]
    [InlineData(1, 1, 1.0)]
    [InlineData(7, 13, 1.0)]
    [InlineData(50, 3, 0.3)]
    [InlineData(181, 150, 0.9)]
    [InlineData(300, 300, 0.01)]
    public void A_product_is_the_sum_in_the_order_of_the_senders(int receivers, int senders, double density)
    {
        var random = Loops.Key.Open();
        double[][] matrix = [.. Enumerable.Range(0, receivers).Select(_ =>
            Enumerable.Range(0, senders).Select(_ => random.Chance(density) ? random.Gaussian() : 0).ToArray())];
        var weights = new Weights(receivers, senders, (to, from) => matrix[to][from]);
        string[] names = [.. Names("noise.x", senders), .. Names("y", receivers)];

        Assert.Equal(matrix.Sum(row => row.Count(weight => weight != 0)), weights.Links);
        Assert.All(new[] { 128, 256, 512 }.SelectMany(bits => Loops.Run(Model, 1, 19, bits, names)), trial =>
        {
            double Sum(double[] row) =>
                row.Index().Aggregate(0.0, (sum, w) => Math.FusedMultiplyAdd(w.Item, trial[w.Index][0], sum));
            Assert.Equal(
                matrix.Select(row => Math.FusedMultiplyAdd(trial[0][0], Sum(row), Sum(row))), trial[senders..].Select(y => y[0]));
        });

        Action<Agents> Model(IRig rig)
        {
            var x = rig.NoiseArray("x", senders, new(NoiseShape.Gaussian, 1, 0));
            var y = rig.WriteArray("y", new double[receivers]);
            return agents =>
            {
                agents.Project(weights, x, y);
                agents.AddProjection(weights, x, y, agents[x[0]]);
            };
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(256)]
    public void Values_keep_their_meaning_across_loops_products_and_calls(int bits)
    {
        var trial = Loops.Run(Model, 2, 11, bits, "a.0", "a.1", "b.0", "b.1", "out")[^1];

        // a: [1, 2] → [4, 8] → [40, 80]. b is the old a.0 times the swapped new a. The call adds 100 to b.0.
        Assert.Equal([[4, 40], [8, 80], [108, 420], [4, 160], [107, 416]], trial);

        static Action<Agents> Model(IRig rig)
        {
            var (a, b, output) = (rig.WriteArray("a", [1, 2]), rig.WriteArray("b", [0, 0]), rig.Write("out"));
            var swap = new Weights(2, 2, to => [(1 - to, 1)]);
            return agents =>
            {
                var (first, second) = (agents[a[0]], agents[a[1]]);
                agents.ForEach(2, cell => (cell[a], cell[b]) = (cell[a] * (second + 2), 0));
                agents.AddProjection(swap, a, b, first);
                agents.Call(each =>
                {
                    foreach (var agent in each)
                    {
                        agent[b[0]] += 100;
                    }
                });
                agents[output] = agents[b[0]] - first;
            };
        }
    }

    [Fact]
    public void An_array_of_noise_is_that_of_its_signals()
    {
        var noise = new Noise(NoiseShape.Gaussian, 2, 0);
        double[] Of(Action<IRig> ask) => Loops.Run(rig => { ask(rig); return _ => { }; }, 9, 1, Native, "noise.n.2")[0][0];

        Assert.Equal(Of(rig => rig.Noise("n.2", noise)), Of(rig => rig.NoiseArray("n", 3, noise)));
    }

    [Theory]
    [InlineData("sum", "out of a ForEach")]
    [InlineData("count", "changes something outside")]
    [InlineData("signal", "changes something outside")]
    [InlineData("escape", "out of a ForEach")]
    [InlineData("shift", "shifted range")]
    [InlineData("length", "over 2 cells uses an array of 3")]
    [InlineData("nest", "holds another loop")]
    [InlineData("shape", "from 2 cells to 2, but the arrays have 3 and 1")]
    [InlineData("self", "onto itself")]
    public void A_step_that_would_not_do_what_it_says_is_refused(string fault, string words)
    {
        var error = Assert.Throws<MisfitException>(() => Loops.Run(Model, 1, 1, Native, "a.0"));

        Assert.StartsWith("inline: ", error.Message);
        Assert.Contains(words, error.Message);

        Action<Agents> Model(IRig rig)
        {
            var (a, own, two) = (rig.WriteArray("a", [1, 2, 3]), rig.State(), new Weights(2, 2, (_, _) => 1));
            return agents =>
            {
                var (kept, count) = ((Lanes)0, 0);
                Action step = fault switch
                {
                    "sum" => () => agents.ForEach(3, cell => kept += cell[a]),
                    "count" => () => agents.ForEach(3, cell => cell[a] = count++),
                    "signal" => () => agents.ForEach(3, _ => agents[own] += 1),
                    "escape" => () => agents.ForEach(3, cell => kept = cell[a] * 2),
                    "shift" => () => agents.ForEach(2, cell => cell[a[1..]] = cell[a[..2]]),
                    "length" => () => agents.ForEach(2, cell => cell[a] = 0),
                    "nest" => () => agents.ForEach(3, _ => agents.Call(_ => { })),
                    "shape" => () => agents.Project(two, a, a[2..]),
                    _ => () => agents.Project(two, a[..2], a[1..]),
                };
                step();
                agents[own] = kept;
            };
        }
    }

    private static IEnumerable<string> Names(string array, int count) => Enumerable.Range(0, count).Select(at => $"{array}.{at}");
}
