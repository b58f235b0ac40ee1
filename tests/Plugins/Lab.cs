using CsCheck;
using PiHarness.Testing;

namespace PiHarness.Plugins.Tests;

/// <summary>The host that these tests share, and the small worlds in which they put a plugin.</summary>
internal static class Lab
{
    public const double Degree = Math.PI / 180;

    public const string Turntable = "step: 1\nbody: ideal\ntask: turntable\n";

    /// <summary>Sam without a leak, which integrates its path exactly.</summary>
    public const string Navigator = """
        step: 0.01
        body: ideal
        compass: cosine
        sensors: { speed: speed, food: food }
        neuron: { use: sam, alpha: infinity }

        """;

    /// <summary>An agent that runs straight on at unit speed.</summary>
    public const string Runner = "step: 0.125\nbody: ideal\nneuron: straight-course\n";

    /// <summary>A cell without input gives ½, so the agent walks at ½ and turns left at half its 'turnGain'.</summary>
    public const string Circler = """
        step: 0.125
        body: ideal
        neuron: sigmoid
        network: { cells: { half: {}, other: {} }, motors: { motor.forward: half, motor.left: other } }

        """;

    public static TestHost Kit { get; } = new();

    /// <param name="analysis">Its keys, as between the braces of a scenario.</param>
    public static Table Analyse(string scenario, string analysis, params string[] sets) =>
        Kit.Tabulate($"{scenario}\nanalyses.tested: {{ {analysis} }}", "tested", sets);

    public static Table Trace(string scenario, string signals, params string[] sets) =>
        Analyse(scenario, $"use: trace, every: 1, signals: [{signals}]", sets);

    public static Table Measure(string scenario, string measures, params string[] sets) =>
        Analyse(scenario, $"use: trials, measures: [{measures}]", sets);

    public static string Refusal(Func<Table> run) => Assert.Single(Assert.Throws<InputException>(run).Problems).Message;

    public static double Only(this Table table, string column) => Assert.Single(table.Numbers(column));

    public static void AssertClose(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance = 1e-12)
    {
        Assert.NotEmpty(actual);
        Assert.Equal(expected, actual, (a, b) => a.Equals(b) || Math.Abs(a - b) <= tolerance);
    }

    /// <summary>CsCheck seeds only the first of its own iterations. Here one stream gives them all.</summary>
    public static void ForAll<T>(Gen<T> cases, Action<T> check, int count = 50)
    {
        var random = new PCG(1, 2005);
        Assert.All([.. Enumerable.Range(0, count).Select(_ => cases.Generate(random, null, out var _))], check);
    }
}
