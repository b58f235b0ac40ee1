using PiHarness.Studies.Statistics;

namespace PiHarness.Studies.Predicting;

/// <param name="Error">The model's homing direction less the true one, in degrees anticlockwise.</param>
/// <param name="Spread">The circular deviation of that over the repeats of a noisy model.</param>
public sealed record Prediction(Route Route, string Model, double Error, double Spread, double Distance, double TrueDistance);

/// <summary>Runs the scenario <c>_journey</c> with some routes as its table.</summary>
public sealed class Predictor(Harness harness, CancellationToken cancellation)
{
    public const int Repeats = 16;

    /// <summary>A thousand kilometres at the usual step. More is a slip in the units, and would look like a hang.</summary>
    private const double MostSteps = 1e8;

    private readonly ScenarioFile _file =
        new("predict", Path.Combine(harness.Workspace.CarriedFolder, Workspace.Scenarios, "_journey.yaml"), null);

    /// <summary>Whether two trials of one short route differ.</summary>
    public bool IsNoisy(Model model) =>
        Run(model, [new("probe", [0, 2, 2], [0, 0, 1], null)], 2).Numbers("aimX") is [var first, var second] && !first.Equals(second);

    /// <returns>One for each route.</returns>
    public IReadOnlyList<Prediction> Predict(Model model, IReadOnlyList<Route> routes, bool isNoisy)
    {
        var repeats = isNoisy ? Repeats : 1;
        var trials = Run(model, routes, repeats);
        return [.. routes.Select((route, index) =>
        {
            IEnumerable<double> Of(string measure) =>
                Enumerable.Range(0, repeats).Select(repeat => trials.Numbers(measure)[(repeat * routes.Count) + index]);
            var (error, spread) = Angles.Summary(Of("headingError"));
            return new Prediction(route, model.Name.Text, error, spread, Of("homingDistance").Average(), Of("trueDistance").First());
        })];
    }

    private static void RefuseEndless(Route route, Host.Experiments.ExperimentSpec agent)
    {
        double length = 0, walking = 0;
        for (var end = 1; end < route.X.Length; end++)
        {
            var leg = double.Hypot(route.X[end] - route.X[end - 1], route.Y[end] - route.Y[end - 1]);
            (length, walking) = (length + leg, walking + (leg > 0 ? route.T?[end] - route.T?[end - 1] ?? 0 : 0));
        }

        // A pause takes as many steps as walking for that long would.
        var seconds = length * (walking > 0 ? (route.T![^1] - route.T[0]) / walking : 1);
        if (seconds / agent.Scale.Time / agent.Step is not <= MostSteps and var steps)
        {
            throw new Place($"route '{route.Name}'").Error(
                $"its {Wording.Quantity(length, "m")} and any pauses would take {Wording.Quantity(steps)} steps. Check the units "
                + $"of x, y and t, or give a longer step than {Wording.Quantity(agent.Step)} with --set step=LENGTH.");
        }
    }

    private Table Run(Model model, IReadOnlyList<Route> routes, int repeats)
    {
        Field[] sets = [new(model.Name.Place, ModelShelf.Key, model.Name), .. model.Changes, Settings.Set($"trials={routes.Count * repeats}")];
        var scenario = harness.Loader.Load(
            _file, Overrides.None with { Sets = sets }, new Dictionary<string, Table> { ["routes"] = RoutesSpec.TableOf(routes) });
        foreach (var route in routes)
        {
            RefuseEndless(route, scenario.Variants[0].Experiment.Spec);
        }

        return harness.Tabulate(scenario, "trials", cancellation);
    }
}
