namespace PiHarness.Evolution.Tests.Scoring;

/// <summary>A hand-wired agent on the track of 2003. It runs out at full force, and back once it has the food.</summary>
internal static class Track
{
    /// <summary>With this the agent has no inertia: it moves at unit speed from its second step.</summary>
    public const string Weightless = "body={mass: 0.01, foodMass: 0}";

    public const string NeverTurns = "network.links={stop: {weight: 0}, back: {weight: 0}}";

    /// <summary>The cell <c>signal</c> rises through one half as long after the food as its bias is below 0.</summary>
    private const string Scenario = """
        formatVersion: 1
        step: 0.01
        task: { use: track, nearest: 10, farthest: 10, limit: 2, grace: 10 }
        body: { use: particle, gusts: 0 }
        sensors: { food: food }
        neuron: sum
        fitness: signalling-accuracy
        network:
          cells:
            one: { rule: sigmoid, bias: -100 }
            forward: { layer: 1 }
            reverse: { layer: 1 }
            signal: { rule: memory, tau: 1e9, bias: -100 }
          links:
            go: { from: one, to: forward, weight: 1 }
            stop: { from: food, to: forward, weight: -1 }
            back: { from: food, to: reverse, weight: 1 }
            clock: { from: food, to: signal, weight: 1 }
          motors: { motor.forward: forward, motor.reverse: reverse, motor.signal: signal }
        analyses:
          trials:
            use: trials
            measures: [x, time, fed, foodDistance, nearestFood, nearestNest, signalled, signalError, returned, fitness]
          course: { use: trace, signals: [time, x, body.speed, wind, fed], every: 1 }
        """;

    public static string SignalsAfter(double time) => FormattableString.Invariant($"network.cells.signal.bias={-time}");

    public static Table Trials(params string[] sets) => SharedHost.Tabulate(Scenario, "trials", sets);

    public static Dictionary<string, double> Outcome(params string[] sets) => Trials(sets) is var table
        ? table.Columns
            .Where(column => !column.IsText)
            .ToDictionary(column => column.Name, column => table.Numbers(column.Name)[0])
        : [];

    public static List<Moment> Course(params string[] sets)
    {
        var table = SharedHost.Tabulate(Scenario, "course", sets);
        return [.. Enumerable.Range(0, table.RowCount).Select(row => new Moment(
            table.Numbers("time")[row],
            table.Numbers("x")[row],
            table.Numbers("body.speed")[row],
            table.Numbers("wind")[row],
            table.Numbers("fed")[row] > 0))];
    }
}

internal sealed record Moment(double Time, double X, double Speed, double Wind, bool Fed);
