using PiHarness.Host.Plugins;
using PiHarness.Host.Runs;
using PiHarness.Host.Units;

namespace PiHarness.Host.Storage;

/// <summary>Where finished units are kept: in the run's folder, for a resume or a merge, and in the cache, for any run.</summary>
/// <param name="folder">Null if the run's folder is to keep none.</param>
internal sealed class UnitStore(PluginCatalog catalog, RunFolder? folder, ICache? cache)
{
    /// <returns>Null if the file is missing or damaged, or was made from other ingredients.</returns>
    public static UnitResult? Read(string root, PlannedUnit unit, PluginCatalog catalog) =>
        Path.Combine(root, unit.RecordPath) is var path && File.Exists(path)
            ? Current(Envelope.Open(unit.Key, File.ReadAllBytes(path)), catalog)
            : null;

    /// <summary>A unit that failed is tried again, and a real robot is never stood in for.</summary>
    public UnitResult? Find(PlannedUnit unit)
    {
        if (unit.IsLive)
        {
            return null;
        }

        if (folder is { Resume: true } && Read(folder.Root, unit, catalog) is { Failure: null } finished)
        {
            unit.Unit.Restore(finished);
            return finished;
        }

        if (cache is null || Current(cache.Find(unit.Key), catalog) is not { } cached)
        {
            return null;
        }

        cached = cached with { FromCache = true, Seconds = 0 };
        Adopt(unit, cached);
        return cached;
    }

    /// <summary>Leaves in the run's folder what the unit would have left, had it run here.</summary>
    public void Adopt(PlannedUnit unit, UnitResult result)
    {
        unit.Unit.Restore(result);
        Record(unit, new(() => DataJson.Write(result)));
    }

    public void Keep(PlannedUnit unit, UnitResult result)
    {
        var bytes = new Lazy<byte[]>(() => DataJson.Write(result));
        Record(unit, bytes);
        if (result.Failure is null && unit.Batch.IsRepeatable)
        {
            cache?.Keep(unit.Key, bytes.Value);
        }
    }

    private static UnitResult? Current(byte[]? bytes, PluginCatalog catalog) =>
        bytes is not null && DataJson.Read<UnitResult>(bytes) is var result && !CodeHash.Changed(result.Called, catalog).Any()
            ? result
            : null;

    private void Record(PlannedUnit unit, Lazy<byte[]> bytes)
    {
        if (folder is not null)
        {
            AtomicFile.Write(Path.Combine(folder.Root, unit.RecordPath), Envelope.Seal(unit.Key, bytes.Value));
        }
    }
}
