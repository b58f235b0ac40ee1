using System.CommandLine;
using System.Text.Json.Nodes;
using PiHarness.Cli.Robots;
using PiHarness.Cli.Terminal;
using PiHarness.Host.Plugins;
using PiHarness.Host.Scenarios;

namespace PiHarness.Cli.Commands;

/// <summary>Runs the scenario <c>_predict</c> with the user's routes as its table, once for each model.</summary>
internal static class PredictCommand
{
    private const string ModelKey = "model";

    /// <summary>A thousand kilometres at the usual step. More is a slip in the units, and would look like a hang.</summary>
    private const double MostSteps = 1e8;

    public static Command Create(Shell shell)
    {
        var file = new Argument<string>("ROUTE.csv")
        {
            Description = "Columns x and y in metres, and optionally t and route; or, with --robot, a recording.",
        };
        var models = new Option<string>("--model") { Description = "Whole models, separated by commas.", HelpName = "A,B…", DefaultValueFactory = _ => "sam" };
        var sets = SuiteOptions.NewSet("model.alpha=18.38");
        var source = new RouteSource();
        var command = new Command("predict", "Show where each model would head after a route.")
        {
            file, models, sets, source.Robot, source.Path,
        };
        return shell.Handle(command, call =>
        {
            var chosen = Models(call.Parsed.GetRequiredValue(models), call.Harness.Catalog);
            Field[] changes = [.. (call.Parsed.GetValue(sets) ?? []).Select(Overrides.Set)];
            var routes = source.Read(call, call.PathOf(call.Parsed.GetRequiredValue(file)), changes);
            changes = Array.FindAll(changes, change => !RouteSource.Takes(change));
            var points = Points(routes);
            var byModel = chosen.Select(model => Predict(call, model, ChangesFor(model, chosen, changes), routes, points)).ToList();
            Show(call, [.. routes.SelectMany((_, route) => byModel.Select(predictions => predictions[route]))]);
            return ExitCode.Fine;
        });
    }

    private static List<PluginEntry> Models(string names, PluginCatalog catalog)
    {
        var place = new Place($"--model {names}");
        return [.. names.Split(',', StringSplitOptions.TrimEntries).Select(name => catalog.Get(PluginKind.Neuron, new(place, name)))
            .Select(model => model.IsRule ? throw place.Error($"'{model.Name}' is a rule for cells or links. Name a whole model, such as sam.") : model)];
    }

    /// <summary>A model's parameter goes to each model that has it. One that no model has goes to all, and is refused there.</summary>
    private static Field[] ChangesFor(PluginEntry model, List<PluginEntry> all, Field[] changes)
    {
        static string? Parameter(Field change) => change.Key.Split('.', 2) is [ModelKey, var key] ? key : null;
        static bool Has(PluginEntry entry, string key) => entry.Parameters.Any(parameter => parameter.Key == key);
        return [.. from change in changes
                   let key = Parameter(change)
                   where key is null || Has(model, key) || !all.Exists(other => Has(other, key))
                   select key is null ? change : change with { Key = $"neuron.{key}" }];
    }

    private static Table Points(IReadOnlyList<Route> routes)
    {
        var points = new Table(new("route"), new("x"), new("y"), new("t"));
        foreach (var (index, route) in routes.Index())
        {
            for (var point = 0; point < route.X.Length; point++)
            {
                points.Add(index, route.X[point], route.Y[point], route.T?[point] ?? 0);
            }
        }

        return points;
    }

    private static List<Prediction> Predict(Call call, PluginEntry model, Field[] changes, IReadOnlyList<Route> routes, Table points)
    {
        var workspace = call.Harness.Workspace;
        var file = new ScenarioFile("predict", Path.Combine(workspace.CarriedFolder, Workspace.Scenarios, "_predict.yaml"), null);
        Field[] sets = [Overrides.Set($"neuron={model.Name}"), Overrides.Set(FormattableString.Invariant($"trials={routes.Count}")), .. changes];
        var scenario = call.Harness.Loader.Load(file, Overrides.None with { Sets = sets }, new Dictionary<string, Table> { ["routes"] = points });
        RefuseEndless(routes, scenario.Variants[0].Experiment.Spec.Step);
        var trials = call.Harness.Tabulate(scenario, "trials", call.Surroundings.Cancellation);
        return [.. routes.Select((route, row) =>
        {
            // A model without a readout shows its mind by where it walks.
            var source = double.IsNaN(trials.Numbers("readoutDistance")[row]) ? "walk" : "readout";
            return new Prediction(route.Name, model.Name, trials.Numbers($"{source}Error")[row], trials.Numbers($"{source}Distance")[row], trials.Numbers("homeDistance")[row]);
        })];
    }

    private static void RefuseEndless(IReadOnlyList<Route> routes, double step)
    {
        foreach (var route in routes)
        {
            var legs = Enumerable.Range(1, route.X.Length - 1).Select(end => (
                Length: double.Hypot(route.X[end] - route.X[end - 1], route.Y[end] - route.Y[end - 1]),
                Time: route.T?[end] - route.T?[end - 1] ?? 0)).ToList();
            var (length, walking) = (legs.Sum(leg => leg.Length), legs.Where(leg => leg.Length > 0).Sum(leg => leg.Time));

            // A pause takes as many steps as walking for that long would.
            if (length * (walking > 0 ? legs.Sum(leg => leg.Time) / walking : 1) / step is not <= MostSteps and var steps)
            {
                throw new Place($"route '{route.Name}'").Error(
                    $"its {Wording.Quantity(length, "m")} and any pauses would take {Wording.Quantity(steps)} steps. "
                    + $"Check the units of x, y and t, or give a longer step than {Wording.Quantity(step)} with --set step=LENGTH.");
            }
        }
    }

    private static void Show(Call call, List<Prediction> predictions)
    {
        if (call.WantsJson)
        {
            call.Screen.Say(Screen.Array(predictions, prediction => new JsonObject
            {
                ["route"] = prediction.Route,
                ["model"] = prediction.Model,
                ["headingErrorDeg"] = Screen.Number(prediction.Error),
                ["homingDistance"] = Screen.Number(prediction.Distance),
                ["trueDistance"] = Screen.Number(prediction.TrueDistance),
            }));
            return;
        }

        static string Rounded(double value, string unit) => Wording.Quantity(Math.Round(value, 6), unit);
        call.Screen.Columns(predictions
            .Select(row => new[] { row.Route, row.Model, Rounded(row.Error, "°"), Rounded(row.Distance, "m"), Rounded(row.TrueDistance, "m") })
            .Prepend(["route", "model", "heading error", "homing distance", "true distance"]));
    }

    private sealed record Prediction(string Route, string Model, double Error, double Distance, double TrueDistance);
}
