using PiHarness.Core.Tests.Engine;
using static System.Math;

namespace PiHarness.Core.Tests.Circuits;

/// <summary>The built-in circuits against their authors' data, and against their equations as those are printed.</summary>
public sealed class PublishedCircuitTests
{
    [TheoryIf(Available.SharedData)]
    [InlineData("fly", "fly-60.csv", 326)]
    [InlineData("locust", "locust-56.csv", 282)]
    public void The_wiring_is_the_authors_matrix(string species, string file, int count)
    {
        var path = Checkout.Shared("data", "circuits", "pisokas-2020", file);
        var built = $"extends: circuits/_{species}\n{Turntable}neuron: sum\n";
        var saved = built + "drop: projections\n"
            + $"projections.all: {{ from: &all [PEN, PEG, EPG, D7], to: *all, matrix: '{path}', rows: send }}";

        var (ours, theirs) = (LinksOf(built), LinksOf(saved));

        Assert.Equal(count, theirs.Count);
        Assert.Equal(theirs.Keys.Order(), ours.Keys.Order());
        Assert.All(theirs, link => Assert.Equal(1, ours[link.Key] / link.Value, 3e-4));

        static Dictionary<string, double> LinksOf(string scenario) =>
            ProjectionFileTests.LinksOf(ExperimentOf(scenario).Circuit!);
    }

    [Fact]
    public void A_spiking_cell_is_one_that_adds_up_each_pulse_sample_by_sample()
    {
        var trial = ExperimentOf("""
            step: 0.0001
            body: ideal
            task: { use: tethered, duration: 0.5 }
            populations:
              source: { rule: poisson, cells: 2, rate: 150 }
              p: { rule: pulse-integrate-and-fire, cells: 1, layer: 1 }
            projections:
              up: { from: source.1, to: p, rule: one-to-one, gain: 9 }
              down: { from: source.2, to: p, rule: one-to-one, gain: -4 }
            """).Traces(9, "source.1", "source.2", "p.1", "p.1.v")[^1];
        double[] pulse =
        [
            .. Enumerable.Range(0, 20).Select(k => 2.5 * (1 - Cos(PI * (k + 0.5) / 20))),
            .. Enumerable.Range(0, 351).Select(k => 5 * (Pow(2, -k / 50.0) - Pow(2, -7)) / (1 - Pow(2, -7))),
        ];

        var (v, deaf) = (-52.0, 0);
        for (var step = 0; step < 5000; step++)
        {
            var current = pulse.Index().Take(step + 1)
                .Sum(k => k.Item * (9 * trial["source.1"][step - k.Index] - 4 * trial["source.2"][step - k.Index]));
            v = deaf-- > 0 ? v : v + 1e-4 / 0.02 * (-52 - v + current);
            Assert.Equal(v > -45 ? 1 : 0, trial["p.1"][step]);
            (v, deaf) = v > -45 ? (-71.9, 22) : (v, deaf);
            Assert.Equal(v, trial["p.1.v"][step], 1e-9);
        }

        Assert.InRange(trial["p.1"].Sum(), 10, 200);
    }

    [Theory]
    [InlineData(10, 200)]
    [InlineData(30, 40)]
    [InlineData(75, -100)]
    public void The_sky_sensor_gives_the_printed_equations(int elevation, int azimuth)
    {
        string[] ports = [.. Enumerable.Range(1, 60).Select(unit => $"sky.{unit}")];
        var seen = ExperimentOf("step: 1\nbody: ideal\ntask: { use: tethered, heading: 25 }\n"
            + $"sensors.sky: {{ use: sky, elevation: {elevation}, azimuth: {azimuth} }}").Traces(1, ports)[0];
        var (z, a) = ((90 - elevation) * PI / 180, (azimuth - 25) * PI / 180);
        static double L(double gamma, double theta) =>
            (1 - 1.1056 * Exp(-0.2833 / Cos(theta))) * (1 + 5.2797 * Exp(-2.3359 * gamma) + 0.2363 * Pow(Cos(gamma), 2));

        var expected =
            from k in Enumerable.Range(1, 5)
            from m in Enumerable.Range(0, 4 * k)
            let theta = 0.0895284 * k
            let phi = 2 * PI * (m + 0.5) / (4 * k)
            let gamma = Acos(Cos(theta) * Cos(z) + Sin(theta) * Sin(z) * Cos(phi - a))
            let i = (1 / L(gamma, theta) - 1 / L(0, z)) * L(0, z) * L(PI / 2, PI / 2 - z) / (L(0, z) - L(PI / 2, PI / 2 - z))
            let polarised = 2 / PI * 0.70469 * Pow(Sin(gamma), 2) / (1 + Pow(Cos(gamma), 2))
            let degree = Clamp(polarised * (theta * Cos(theta) + (PI / 2 - theta) * i), 0, 1)
            let angle = a + Atan2(Sin(theta) * Sin(phi - a), Cos(z) * Sin(theta) * Cos(phi - a) - Sin(z) * Cos(theta))
            let x = angle - (phi - PI / 2)
            let p = Sqrt(Pow(Sin(x), 2) + Pow((1 - degree) * Cos(x), 2))
            let q = Sqrt(Pow(Cos(x), 2) + Pow((1 - degree) * Sin(x), 2))
            select 0.5 * Exp(-Pow(Sin(40 * PI / 180 - theta), 2) / (2 * Pow(13 * PI / 180, 2))) * (p - q) / (p + q);
        Assert.All(ports.Zip(expected), unit => Assert.Equal(unit.Second, seen[unit.First][0], 1e-12));
    }

    [Fact]
    public void The_sums_and_means_that_no_claim_states_are_those_of_the_separate_implementation()
    {
        var signal = SharedHost.Tabulate("circuits/pfl3-steering", "signal");
        var rows = Enumerable.Range(0, signal.RowCount).Where(row => signal.Numbers("task.heading")[row] == 0);
        double Sum(string side) => rows.Where(row => signal[row, signal.IndexOf("cell")].Text!.Contains(side))
            .Sum(row => signal.Numbers("mean")[row]);
        var errors = SharedHost.Tabulate("circuits/pfl3-steering", "trials").Numbers("course.error").Take(360);

        Assert.All([Sum("right"), Sum("left")], sum => Assert.Equal(182.798, sum, 5e-4));
        Assert.Equal(0.058, Sqrt(errors.Average(error => error * error)), 1e-3);
        Assert.Equal(1.0857, SharedHost.Tabulate("circuits/sky-compass", "sun").Numbers("length")[0], 5e-5);
        Assert.Equal(
            0.012, SharedHost.Run("circuits/sky-compass").Metrics.First(each => each.Name == "meanError").Estimate.Value, 5e-4);
    }

    [Fact]
    public void The_analyses_count_every_spike_in_whole_and_in_partial_bins()
    {
        const string Source = """
            step: 0.01
            trials: 20
            body: ideal
            task: { use: tethered, duration: 2.5 }
            populations.p: { rule: poisson, cells: 2, rate: [50, 0], directions: [70, 0] }
            analyses:
              bins: { use: activity, of: p, bin: 1, trials: 20 }
              spikes: { use: spikes, of: p, trials: 20 }
            """;
        var (bins, spikes) = (SharedHost.Tabulate(Source, "bins"), SharedHost.Tabulate(Source, "spikes"));
        var counts = spikes.Numbers("trial").Zip(spikes.Numbers("time"), (trial, time) => (trial, Ceiling(time)))
            .CountBy(bin => bin).ToDictionary();

        Assert.Equal(20 * 3 * 2, bins.RowCount);
        Assert.All(Enumerable.Range(0, bins.RowCount).Where(row => row % 2 == 0), row =>
        {
            var (time, length) = bins.Numbers("time")[row] is var end and not 2.5 ? (end, 1.0) : (3.0, 0.5);
            Assert.Equal(counts[(bins.Numbers("trial")[row], time)], bins.Numbers("rate")[row] * length, 1e-9);
            Assert.Equal(bins.Numbers("rate")[row] * 0.01, bins.Numbers("mean")[row], 1e-9);
            Assert.Equal(70, bins.Numbers("bump")[row], 1e-9);
        });
    }
}
