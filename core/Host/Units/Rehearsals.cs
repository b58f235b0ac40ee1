using PiHarness.Host.Runs;
using PiHarness.Host.Storage;

namespace PiHarness.Host.Units;

/// <summary>Rehearses a batch's units. That compiles their loops, which is wasted on units that the cache will give.</summary>
internal static class Rehearsals
{
    private const int KeyPosition = -1;

    /// <returns>One for each unit.</returns>
    /// <exception cref="InputException">Something does not fit.</exception>
    public static List<UnitResult> Of(Batch batch, ICache? cache)
    {
        cache = batch.IsRepeatable ? cache : null;
        var kept = cache?.Find(batch.KeyOf(KeyPosition)) is { } bytes ? DataJson.Read<Kept>(bytes) : null;
        if (kept is null || CodeHash.Changed(kept.Called, batch.Variant.Experiment.Catalog).Any())
        {
            CalledPlugins.Begin();
            var units = batch.Units;
            kept = new(
                [.. units.Select((unit, index) => index > 0 && unit.RehearsesLike(units[index - 1]) ? null : unit.Rehearse())],
                CalledPlugins.SoFar);
            cache?.Keep(batch.KeyOf(KeyPosition), DataJson.Write(kept));
        }

        var all = new List<UnitResult>();
        kept.Results.ForEach(result => all.Add(result ?? all[^1]));
        return all;
    }

    /// <param name="Results">Null where the one before serves again.</param>
    private sealed record Kept(List<UnitResult?> Results, IReadOnlyDictionary<string, string> Called);
}
