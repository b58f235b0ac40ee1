using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Planning;

/// <summary>Finds the keys that no variant of a scenario uses.</summary>
internal static class IdleSettings
{
    /// <returns>A warning for each that was inherited, or that --set has made idle.</returns>
    /// <exception cref="InputException">One was written for this very scenario, or given with --set.</exception>
    public static List<string> Of(Scenario scenario, IReadOnlyList<PlannedUnit> units)
    {
        var variants = units.DistinctBy(unit => unit.Variant).ToList();
        static Place? PlaceIn(PlannedUnit unit, UnusedSetting setting) =>
            unit.Variant.Document.Fields.FirstOrDefault(field => field.Key == setting.Key)?.Place
            ?? Overlay.Find(unit.Variant.Document, setting.Key)?.Place;
        List<(Place Place, UnusedSetting Setting)> idle =
        [
            .. from unit in variants
               from setting in unit.DryRun.Unused
               group (unit, setting) by (Place: PlaceIn(unit, setting), setting.Key) into same
               where !variants.Except(same.Select(each => each.unit))
                   .Any(other => PlaceIn(other, same.First().setting) == same.Key.Place)
               select (same.Key.Place ?? default, same.First().setting),
        ];

        var refused = idle.FindAll(each =>
            each.Place.Line == 0 || (each.Place.File == scenario.Spec.Written.Place.File && !scenario.Request.HasChanges));
        return refused.Count > 0
            ? throw new InputException(refused.ConvertAll(each => new Problem(each.Place, $"{each.Setting.InWords} Remove it.")))
            : idle.FindAll(each => !each.Setting.IsOfASearch)
                .ConvertAll(each => $"{each.Setting.InWords} It is set in {Path.GetFileName(each.Place.File)}.");
    }
}
