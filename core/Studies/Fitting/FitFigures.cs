using PiHarness.Studies.Predicting;

namespace PiHarness.Studies.Fitting;

/// <summary>The pictures of a fit.</summary>
internal sealed class FitFigures
{
    private const int MaxCurves = 6;

    private readonly HomingData _data;
    private readonly List<ModelFit> _fits;

    /// <summary>Where nothing else differs between the routes, they are drawn against their turn.</summary>
    private readonly bool _isByTurn;

    /// <summary>Each route's place on the axis.</summary>
    private readonly double[] _places;

    private FitFigures(FitStudy study)
    {
        _data = study.Data;
        var shown = study.Standings.Where((standing, rank) => rank < 2 || !standing.IsRuledOut);
        _fits = [.. shown.Take(MaxCurves).Select(standing => standing.Fit)];
        _isByTurn = _data.Routes.All(IsAnL) && _data.Routes.DistinctBy(LegsOf).Count() == 1;
        _places = [.. _data.Routes.Select((route, index) => _isByTurn ? TurnOf(route) : index + 1)];
    }

    private Axis Abscissa => _isByTurn ? new("turn", "°") : new("route, in the order of the data");

    public static IEnumerable<Figure> Of(FitStudy study)
    {
        var figures = new FitFigures(study);
        yield return figures.Predictions();
        yield return figures.Residuals();
        if (study.Data.IsTracked)
        {
            yield return figures.Distances();
        }

        if (study.Proposal.Count > 0)
        {
            yield return RouteMap.Of(study.Proposal, "next-route", "The route to try next");
        }
    }

    private static bool IsAnL(Route route) => route is { X: [0, > 0, _], Y: [0, 0, _] };

    private static (double, double) LegsOf(Route route) =>
        (Math.Round(route.Distance(0, 1), 6), Math.Round(route.Distance(1, 2), 6));

    private static double TurnOf(Route route) => 180 * double.Atan2Pi(route.Y[2], route.X[2] - route.X[1]);

    private XyFigure Predictions()
    {
        var style = _isByTurn ? SeriesStyle.Line : SeriesStyle.Points;
        var fitted = from fit in _fits
                     let points = _places.Zip(fit.Predicted, (x, y) => new XyPoint(x, y))
                     select new Series(fit.Name, style, [.. points.OrderBy(point => point.X)]);
        var observed = ByObservation("observed", _data.Observations.Select(seen => Angles.Between(seen.Error, 0)));
        return new(Abscissa, new("homing error", "°"), [.. fitted, observed])
        {
            Id = "predictions",
            Title = "Observed and fitted errors",
        };
    }

    private XyFigure Residuals()
    {
        var residuals = _fits.Select(fit => ByObservation(fit.Name, fit.Residuals));
        var zero = new Series("no residual", SeriesStyle.Dashed, [new(_places.Min(), 0), new(_places.Max(), 0)]);
        return new(Abscissa, new("observed less fitted", "°"), [.. residuals, zero]) { Id = "residuals", Title = "Residuals" };
    }

    private XyFigure Distances()
    {
        List<Series> series =
        [
            .. from fit in _fits
               let points = _data.Runs(fit.Distances).Select(pair => new XyPoint(pair.Predicted, pair.Run))
               select new Series(fit.Name, SeriesStyle.Points, [.. points]),
        ];
        var longest = series[0].Points.Max(point => point.Y);
        series.Add(new("as predicted", SeriesStyle.Dashed, [new(0, 0), new(longest, longest)]));
        return new(new("predicted distance", "m"), new("homing run", "m"), series)
        {
            Id = "distances",
            Title = "Observed and predicted distances",
        };
    }

    private Series ByObservation(string label, IEnumerable<double> values)
    {
        var points = _data.Observations.Zip(values, (seen, value) => new XyPoint(_places[seen.Route], value));
        return new(label, SeriesStyle.Points, [.. points]);
    }
}
