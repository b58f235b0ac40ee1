using PiHarness.Studies.Predicting;

namespace PiHarness.Studies.Fitting;

/// <summary>Finds the route of two or three legs, at the size of the data's, on which fitted models disagree most.</summary>
internal static class NextRoute
{
    /// <summary>Nearer home than this share of its length, a route's true direction is too easily upset to be measured.</summary>
    private const double LeastShareFromHome = 0.25;

    /// <summary>A channel that turned further in all could cross itself.</summary>
    private const double MaxTurning = 180;

    private static readonly double[] Shares = [0.25, 0.5, 1], Turns = [45, 90, 135];

    public static IReadOnlyList<Prediction> Propose(IReadOnlyList<ModelFit> fits, HomingData data, Predictor predictor)
    {
        var routes = Candidates(Size(data));
        if (data.Walking.IsInRealTime)
        {
            var speed = data.Routes.Select(Walking.SpeedOf).Where(double.IsFinite).DefaultIfEmpty(1).Average();
            routes = routes.ConvertAll(route => At(speed, route));
        }

        var byModel = fits.Select(fit => predictor.Predict(fit.Model, routes, fit.IsNoisy)).ToList();
        var byRoute = routes.Select((_, route) => byModel.ConvertAll(predictions => predictions[route]));
        return byRoute.MaxBy(Disagreement)!;
    }

    /// <summary>The root of each gap, so that a route which parts all the models beats one that sets only one far off.</summary>
    private static double Disagreement(List<Prediction> predictions)
    {
        var gaps = from first in predictions.Index()
                   from second in predictions.Take(first.Index)
                   select Math.Abs(Angles.Between(first.Item.Error, second.Error));
        return gaps.Average(gap => double.IsNaN(gap) ? double.NegativeInfinity : Math.Sqrt(gap));
    }

    /// <summary>The longest leg to try: as far as any observed route leads from home, to one digit.</summary>
    private static double Size(HomingData data) => RouteFacts.ToOneDigit(data.Routes.Max(route => route.Reach()));

    private static Route At(double speed, Route route) => route with
    {
        Name = $"{route.Name}, at {Wording.Quantity(speed, "m/s")}",
        T = [.. route.X.Select((_, point) => route.Part(..(point + 1)).Length() / speed)],
    };

    private static List<Route> Candidates(double size)
    {
        double[] legs = [.. Shares.Select(share => share * size)];
        var twoLegs = from first in legs
                      from turn in Turns
                      from second in legs
                      select new[] { first, turn, second };
        var threeLegs = from start in twoLegs
                        from turn in Turns.Concat(Turns.Select(turn => -turn))
                        where start[1] + turn <= MaxTurning
                        from last in legs
                        select (double[])[.. start, turn, last];
        return
        [
            .. from parts in twoLegs.Concat(threeLegs)
               let route = Legs.RouteOf(parts)
               where route.Distance(0, ^1) >= LeastShareFromHome * Legs.Lengths(parts).Sum()
               select route,
        ];
    }
}
