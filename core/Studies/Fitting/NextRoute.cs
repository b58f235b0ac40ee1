using PiHarness.Studies.Predicting;
using PiHarness.Studies.Statistics;

namespace PiHarness.Studies.Fitting;

/// <summary>Finds, among routes of two and three legs at the size of the data's, the one on which fitted models disagree most.</summary>
internal static class NextRoute
{
    /// <summary>Nearer home than this share of its length, a route's true direction is too easily upset to be measured.</summary>
    private const double LeastShareFromHome = 0.25;

    private static readonly double[] Shares = [0.25, 0.5, 1], Turns = [45, 90, 135];

    public static IReadOnlyList<Prediction> Propose(IReadOnlyList<ModelFit> fits, HomingData data, Predictor predictor)
    {
        var routes = Candidates(Size(data));
        var byModel = fits.Select(fit => predictor.Predict(fit.Model, routes, fit.IsNoisy)).ToList();
        return routes.Select((_, route) => byModel.ConvertAll(predictions => predictions[route])).MaxBy(Disagreement)!;
    }

    /// <summary>The root of each gap, so that a route which parts all the models beats one that sets a single model far off.</summary>
    private static double Disagreement(List<Prediction> predictions) =>
        predictions.SelectMany((first, index) => predictions.Take(index).Select(second => Angles.Between(first.Error, second.Error)))
            .Average(gap => double.IsNaN(gap) ? double.NegativeInfinity : Math.Sqrt(Math.Abs(gap)));

    /// <summary>The longest leg to try: as far as any observed route leads from home, to one digit.</summary>
    private static double Size(HomingData data)
    {
        var reach = data.Routes.Max(route => route.X.Zip(route.Y, (x, y) => double.Hypot(x - route.X[0], y - route.Y[0])).Max());
        var power = Math.Pow(10, Math.Floor(Math.Log10(reach)));
        return power * Math.Round(reach / power);
    }

    private static List<Route> Candidates(double size)
    {
        double[] legs = [.. Shares.Select(share => share * size)];
        var two = from first in legs from turn in Turns from second in legs select new[] { first, turn, second };
        var three = from start in two
                    from turn in Turns.Concat(Turns.Select(turn => -turn))
                    where start[1] + turn <= 180 // A channel cannot cross itself.
                    from last in legs
                    select (double[])[.. start, turn, last];
        return
        [
            .. from parts in two.Concat(three)
               let route = HomingData.RouteOf(parts)
               where double.Hypot(route.X[^1], route.Y[^1]) >= LeastShareFromHome * parts.Where((_, index) => index % 2 == 0).Sum()
               select route,
        ];
    }
}
