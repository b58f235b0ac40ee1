namespace PiHarness.Plugins.Tests;

/// <summary>Runs a scenario with one analysis added, and gives the table of that analysis.</summary>
internal static class Tables
{
    /// <param name="analysis">Its keys, as between the braces of a scenario.</param>
    public static Table Analyse(string scenario, string analysis, params string[] sets) =>
        SharedHost.Tabulate($"{scenario}\nanalyses.tested: {{ {analysis} }}", "tested", sets);

    public static Table Trace(string scenario, string signals, params string[] sets) =>
        Analyse(scenario, $"use: trace, every: 1, signals: [{signals}]", sets);

    public static Table Measure(string scenario, string measures, params string[] sets) =>
        Analyse(scenario, $"use: trials, measures: [{measures}]", sets);

    public static string Refusal(Func<Table> run) => Assert.Single(Assert.Throws<InputException>(run).Problems).Message;

    public static double Only(this Table table, string column) => Assert.Single(table.Numbers(column));
}
