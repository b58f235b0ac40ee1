using PiHarness.Engine.Loop;

namespace PiHarness.Core.Tests.Engine;

/// <summary>Compiled code of any width gives the bits of the plugins' own methods.</summary>
public sealed class CompilerTests
{
    [Theory]
    [InlineData(Loops.Agent2005 + "step: 0.01\noutputNoise: 0.05")]
    [InlineData(Loops.Agent2007 + "task.extent: 20\ncompass.noise: 0.1\nneuron: hebbian\nneuron.rate: 1e-6")]
    [InlineData("model: stone-2017\nbody: inertial\ntask: { use: flight, outbound: 10, homing: 10 }")]
    [InlineData("extends: circuits/_agent\ntask: { use: tethered, duration: 0.03 }\nsensors.sky.cloud: 0.3\nstateNoise: 0.1")]
    [InlineData("extends: circuits/fly-ring\ntask.duration: 0.008\nsensors.cue.level: 2000")]
    public void Every_width_gives_the_plain_bits(string scenario)
    {
        var experiment = ExperimentOf(scenario);
        List<string> Digests(int bits)
        {
            var bench = new Bench(experiment.NewSetup() with { VectorBits = bits, Vectors = 3 }) { Network = experiment.Network };
            bench.Trace([.. bench.Written], every: 5);
            return [.. bench.Records(19).Select(Loops.DigestOf)];
        }

        var plain = Digests(0);

        Assert.Equal(19, plain.Distinct().Count());
        Assert.All([128, 256, 512], bits => Assert.Equal(plain, Digests(bits)));
    }

    /// <summary>With 512 bits a busy kernel takes two rows at once, and an odd last row is paired with itself.</summary>
    [Theory]
    [InlineData(9)]
    [InlineData(10)]
    public void Every_cell_of_a_long_loop_steps_once_in_each_step(int cells)
    {
        const int Steps = 80_000;
        string[] names = [.. Enumerable.Range(0, cells).Select(cell => $"x.{cell}")];

        var trial = Loops.Run(Swapping, Steps, trials: 1, vectorBits: 512, names)[0];

        // The two arrays change places in each step, and the one that comes into x has gained 1.
        Assert.All(Enumerable.Range(0, cells), cell => Assert.Equal(
            Enumerable.Range(1, Steps).Select(step => (step + 1) / 2 + (step % 2 == 0 ? 1000.0 * cell : 0)), trial[cell]));

        Action<Agents> Swapping(IRig rig)
        {
            var x = rig.WriteArray("x", [.. Enumerable.Range(0, cells).Select(cell => 1000.0 * cell)]);
            var y = rig.WriteArray("y", new double[cells]);
            return agents => agents.ForEach(cells, cell => (cell[x], cell[y]) = (cell[y] + 1, cell[x]));
        }
    }

    [Fact]
    public void A_model_too_long_to_compile_at_once_gives_the_same_bits_before_and_after_it_is()
    {
        var trials = Loops.Run(SpeltOut, steps: 700, trials: 128, vectorBits: Setup.NativeVectorBits, "x.0");
        var plain = Loops.Run(SpeltOut, steps: 700, trials: 1, vectorBits: 0, "x.0");

        Assert.True(plain[0][0].Distinct().Count() > 100);
        Assert.All(trials, trial => Assert.Equal(plain[0][0], trial[0]));

        static Action<Agents> SpeltOut(IRig rig)
        {
            var cells = rig.WriteArray("x", [.. Enumerable.Range(0, 45).Select(cell => Maths.Sin(cell))]);
            var time = rig.Read(Signals.Time);
            return agents =>
            {
                Lanes[] old = [.. Enumerable.Range(0, cells.Count).Select(cell => agents[cells[cell]])];
                for (var to = 0; to < cells.Count; to++)
                {
                    var sum = old.Index()
                        .Aggregate(agents[time], (total, from) => total + Maths.Sin(to * from.Index + to) * from.Item);
                    agents[cells[to]] =
                        Maths.Sin(Maths.Min(sum, 9) + Maths.Floor(sum)) / Maths.Sqrt(1 + Maths.Exp(-Maths.Abs(sum)));
                }
            };
        }
    }
}
