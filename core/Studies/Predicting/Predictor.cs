using PiHarness.Engine;

namespace PiHarness.Studies.Predicting;

/// <param name="Error">The model's homing direction less the true one, in degrees anticlockwise.</param>
/// <param name="Spread">The circular deviation of that over the repeats of a noisy model.</param>
public sealed record Prediction(Route Route, string Model, double Error, double Spread, double Distance, double TrueDistance);

/// <summary>Runs <c>resources/predict.yaml</c> with some routes as its table.</summary>
public sealed class Predictor(Harness harness, Walking walking, CancellationToken cancellation)
{
    public const int Repeats = 16;

    /// <summary>A thousand kilometres at the usual step. More is a slip in the units, and would look like a hang.</summary>
    private const double MaxSteps = 1e8;

    private static readonly Route ShortRoute = new("probe", [0, 2, 2], [0, 0, 1], null);

    private readonly ScenarioFile _file = harness.Workspace.Resource("predict");

    /// <summary>A fit walks one list of routes hundreds of times, and a track may have a million points.</summary>
    private readonly Dictionary<IReadOnlyList<Route>, Table> _points = new(ReferenceEqualityComparer.Instance);

    /// <summary>Whether two trials of one short route differ.</summary>
    public bool IsNoisy(Model model) =>
        Run(model, [ShortRoute], repeats: 2).Numbers("aimX") is [var first, var second] && !first.Equals(second);

    /// <returns>One for each route.</returns>
    public IReadOnlyList<Prediction> Predict(Model model, IReadOnlyList<Route> routes, bool isNoisy)
    {
        var repeats = isNoisy ? Repeats : 1;
        var trials = Run(model, routes, repeats);
        Prediction On(Route route, int index)
        {
            // Trials take the routes in turn.
            IEnumerable<double> Of(string measure) =>
                Enumerable.Range(0, repeats).Select(repeat => trials.Numbers(measure)[(repeat * routes.Count) + index]);
            var (error, spread) = Angles.Summary(Of("headingError"));
            return new(route, model.Name.Text, error, spread, Of("homingDistance").Average(), Of("trueDistance").First());
        }

        return [.. routes.Select(On)];
    }

    /// <summary>Runs the routes once more, with the checks that a verdict would get.</summary>
    /// <returns>A sentence for each change that makes no difference to the model.</returns>
    /// <exception cref="PluginException">A value is not finite, or the step is unstable.</exception>
    public IReadOnlyList<string> Check(Model model, IReadOnlyList<Route> routes)
    {
        var scenario = Load(model, routes, repeats: 1);
        harness.Tabulate(
            scenario, "trials", doubt =>
                throw new PluginException($"'{model.Name.Text}' gives no answer, since {doubt}"), cancellation);

        // What a study sets itself has no line of the user's.
        var typed = model.Changes.Where(change => change.Place.File != change.Key).ToList();
        return typed is [] ? [] : [.. harness.WithoutEffect(scenario, cancellation).Intersect(typed)
            .Select(change => $"The change {Overrides.Text(change)} changed nothing for '{model.Name.Text}'.")];
    }

    private void RefuseEndless(Route route, ExperimentSpec agent)
    {
        var length = route.Length();
        var seconds = walking.IsInRealTime && route.T is { } times ? times[^1] - times[0] : 0;
        var steps = Math.Max(seconds, length * Dawdling(route)) / agent.Scale.Time / agent.Step;
        if (steps is not <= MaxSteps)
        {
            throw new Place($"route '{route.Name}'").Error(
                $"its {Wording.Quantity(length, "m")} and any pauses would take {Wording.Quantity(steps)} steps. Check the units "
                + $"of x, y and t, or give a longer step than {Wording.Quantity(agent.Step)} with --set step=LENGTH.");
        }
    }

    /// <summary>The whole time over the time spent walking: a pause takes as many steps as walking for that long.</summary>
    private static double Dawdling(Route route)
    {
        if (route.T is not { } times)
        {
            return 1;
        }

        var moving = Enumerable.Range(1, times.Length - 1)
            .Where(end => route.Distance(end - 1, end) > 0)
            .Sum(end => times[end] - times[end - 1]);
        return moving > 0 ? (times[^1] - times[0]) / moving : 1;
    }

    private Table Run(Model model, IReadOnlyList<Route> routes, int repeats) =>
        harness.Tabulate(Load(model, routes, repeats), "trials", cancellation: cancellation);

    private Scenario Load(Model model, IReadOnlyList<Route> routes, int repeats)
    {
        var named = new Field(model.Name.Place, Models.Key, model.Name);
        var trials = Setting.Of("trials", routes.Count * repeats);
        Field[] clock = walking.IsInRealTime ? [Setting.Of(Walking.RealTimeKey, "true")] : [];
        var overrides = Overrides.None with { Sets = [named, .. model.Changes, trials, .. clock] };
        var points = _points.GetValueOrDefault(routes) ?? (_points[routes] = RoutesSpec.TableOf(routes));
        var tables = new Dictionary<string, Table> { ["routes"] = points };
        var scenario = harness.Loader.Load(new(_file, overrides) { Tables = tables });
        foreach (var route in routes)
        {
            RefuseEndless(route, scenario.Variants[0].Experiment);
        }

        return scenario;
    }
}
