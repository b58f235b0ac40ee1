using PiHarness.Engine.Loop;
using PiHarness.Experiments.Running;

namespace PiHarness.Core.Tests.Engine;

/// <summary>Runs the first variant of a scenario straight on the engine.</summary>
internal static class Loops
{
    public const string Agent2005 = "extends: vickerstaff-2005/_agent\n";
    public const string Agent2007 = "extends: haferlach-2007/_agent\n";

    public static StreamKey Key => StreamKey.FromSeed(7);

    public static Bench NewBench(this Experiment experiment, int vectors = 4) =>
        new(experiment.NewSetup() with { Vectors = vectors }) { Network = experiment.Network };

    public static Job JobOf(this Simulation simulation, Network? network, int trials) =>
        new(network is null ? null : simulation.Compile(network), trials, Key);

    public static List<TrialRecord> Records(this Bench bench, int trials)
    {
        var (simulation, records) = (bench.Start(), new List<TrialRecord>());
        simulation.Run(simulation.JobOf(bench.Network, trials), records.Add);
        return records;
    }

    /// <summary>For each trial, each signal's value after every step.</summary>
    public static List<Dictionary<string, double[]>> Traces(this Experiment experiment, int trials, params string[] signals)
    {
        var bench = experiment.NewBench();
        var tap = bench.Trace(signals);
        return [.. bench.Records(trials).Select(record => signals.Index().ToDictionary(
            signal => signal.Item,
            signal => Enumerable.Range(0, record[tap].Count).Select(step => record[tap][step][signal.Index]).ToArray()))];
    }

    public static double[] Measures(this Experiment experiment, int trials, string name)
    {
        var bench = experiment.NewBench();
        var measure = bench.Measure(name);
        return [.. bench.Records(trials).Select(record => record[measure])];
    }

    public static string DigestOf(TrialRecord record)
    {
        using var digest = new Digest();
        digest.Add(record);
        return digest.Finish();
    }

    /// <summary>Runs a whole model that is given as a function, on a body that stays where it is.</summary>
    /// <returns>For each trial and each signal, its value after every step.</returns>
    public static List<double[][]> Run(
        Func<IRig, Action<Agents>> model, int steps, int trials, int vectorBits, params string[] signals)
    {
        var setup = ExperimentOf(Turntable, $"task.steps={steps}").NewSetup();
        var bench = new Bench(setup with { Controller = new("inline", new InlineModel(model)), VectorBits = vectorBits });
        var tap = bench.Trace(signals);
        return [.. bench.Records(trials).Select(record => signals
            .Select((_, signal) => Enumerable.Range(0, steps).Select(step => record[tap][step][signal]).ToArray()).ToArray())];
    }

    private sealed class InlineModel(Func<IRig, Action<Agents>> attach) : IController
    {
        private Action<Agents> step = _ => { };

        public void Attach(IRig rig) => step = attach(rig);

        public void Step(Agents agents) => step(agents);
    }
}
