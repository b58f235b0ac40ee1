namespace PiHarness.Host.Scenarios;

/// <summary>Every combination of some keys' values.</summary>
public static class Sweep
{
    public const string Key = "sweep";

    /// <param name="axes">Each with a list of values. The last changes fastest.</param>
    public static List<Field[]> Points(Mapping axes)
    {
        if (Count(axes) is 0 or > Limits.GridPoints)
        {
            throw axes.Place.Error($"a sweep needs from one to {Wording.Count(Limits.GridPoints, "point")}.");
        }

        return axes.Fields.Aggregate(
            new List<Field[]> { Array.Empty<Field>() },
            (points, axis) =>
            [
                .. from point in points
                   from value in Overlay.Items(axis.Value)
                   select (Field[])[.. point, axis with { Value = value }],
            ]);
    }

    internal static double Count(Node? axes) =>
        ((axes as Mapping)?.Fields ?? []).Aggregate(1.0, (count, axis) => count * Overlay.Items(axis.Value).Count);

    /// <summary>Spells out the word that stands for all other models.</summary>
    internal static (Mapping Axes, List<string> Others) WithOtherModels(Mapping axes, Models models)
    {
        var named = Overlay.Items(axes[Models.Key]);
        if (named.OfType<Scalar>().FirstOrDefault(name => name.Text == Models.Others) is not { } others)
        {
            return (axes, []);
        }

        var rest = models.Names.Except(named.Select(Overlay.Text)).ToList();
        var all = new Sequence(others.Place, [.. named.Except([others]), .. rest.Select(name => others with { Text = name })]);
        Field Widened(Field axis) => axis.Key == Models.Key ? axis with { Value = all } : axis;
        return (axes with { Fields = [.. axes.Fields.Select(Widened)] }, rest);
    }
}
