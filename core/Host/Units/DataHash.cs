using System.Runtime.CompilerServices;
using PiHarness.Host.Scenarios;
using PiHarness.Host.Storage;

namespace PiHarness.Host.Units;

/// <summary>A hash of a scenario's tables as they were read, so that line ends and the place of a file change nothing.</summary>
internal static class DataHash
{
    private static readonly ConditionalWeakTable<IReadOnlyDictionary<string, Table>, string> Known = [];

    public static string Of(Scenario scenario) => Known.GetValue(scenario.Data, DataJson.HashOf);
}
