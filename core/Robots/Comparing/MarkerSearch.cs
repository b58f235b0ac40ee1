namespace PiHarness.Robots.Comparing;

/// <summary>
/// Finds where on the robot a reference of positions alone sits. A point off the axle swings out in every turn, which would
/// otherwise pass for wrong dimensions.
/// </summary>
internal static class MarkerSearch
{
    private const int Reach = 3, Refinements = 6;

    /// <returns>Null unless a sound robot with a marker there fits far better than the diagnosis does.</returns>
    public static Pose? Find(Diagnosis diagnosis)
    {
        var (model, chassis) = (diagnosis.Model, diagnosis.Model.Kinematics.Chassis);
        double Cost(Pose marker, double tolerance) =>
            (diagnosis.Fit with { Model = model.With(marker) }).Fit(model.Wirings[0], [], tolerance).Cost;
        Pose BestAround(Pose centre, double spacing, int each) => (
            from forward in Enumerable.Range(-each, 2 * each + 1)
            from left in Enumerable.Range(-1, 3)
            select new Pose(0, centre.X + forward * spacing, centre.Y + left * spacing, 0)).MinBy(marker => Cost(marker, 0));

        var spacing = (chassis.Wheelbase > chassis.Track ? chassis.Wheelbase : chassis.Track) / Reach;
        var best = BestAround(default, spacing, Reach);
        for (var round = 0; round < Refinements; round++)
        {
            best = BestAround(best, spacing /= 2, 1);
        }

        return 2 * Cost(best, model.Source.Tolerance) + diagnosis.Margin < diagnosis.Chosen.Cost ? best : null;
    }

    public static Finding Remark(Pose marker, ReferenceSource source, double time) =>
        source.Finding(FindingKind.OdometryMismatch, time,
            $"The positions in {source.Name} swing out in turns, as those of a point off the axle do, and are compared as such. "
            + $"Measure where that point sits, and set 'marker' to about [{Rounded(marker.X)}, {Rounded(marker.Y)}, 0] in the "
            + "profile.").AsRemark();

    private static string Rounded(double metres) => Quantity(Math.Round(metres, 2) + 0.0);
}
