namespace PiHarness.Host.Planning;

/// <summary>
/// When earlier work may stand in for new work. Each policy compares the same manifests, more or less strictly.
/// </summary>
internal static class Reuse
{
    /// <summary>The version of this tool.</summary>
    public static string Release { get; } = typeof(Reuse).Assembly.GetName().Version!.ToString(3);

    /// <summary>
    /// A shard's or a worker's result counts if it lies under the hash of the unit's manifest, and all that it turned out to
    /// read is the same here.
    /// </summary>
    public static bool IsSameWork(UnitResult result, PluginList plugins) => plugins.ChangesTo(result.Reads).Count == 0;

    /// <summary>The cache and a resume ask for more: that the manifest is known to be whole. A failure is tried again.</summary>
    public static bool IsRepeatable(UnitResult result) =>
        result.Failure is null && !result.Reads.Has(InputKind.Unknown, InputKind.Device);

    /// <summary>
    /// A checkpoint is of a search alone, whatever tests its champion. It outlives a release: the version of the numerics then
    /// vouches for the code that the tool carries.
    /// </summary>
    /// <param name="release">The one that wrote it. The first gave none, and hashed a plugin without its libraries.</param>
    /// <returns>What stands against going on from it, and the code and files that it must still be held to.</returns>
    public static (List<InputChange> Changes, Manifest Reads) OfCheckpoint(
        Manifest stored, string? release, UnitSpec unit, PluginList plugins)
    {
        bool IsVouchedFor(NamedInput input) => release != Release && input.Kind is InputKind.Code or InputKind.Folder
            && (plugins.Tool.Inputs.Any(part => part.Name == input.Name) || plugins.All.Any(plugin =>
                plugin.IsHashedBy(input) && (plugin.IsBuiltIn || (release is null && plugin.FileHash == input.Value))));
        var reads = stored.Only(InputKind.Code, InputKind.Folder, InputKind.File, InputKind.Unknown)
            .Where(input => !IsVouchedFor(input));
        InputKind[] recorded = [.. new[] { InputKind.Setting, InputKind.Order, InputKind.Data }.Where(kind => stored.Has(kind))];
        return ([.. unit.Inputs().Only(recorded).ChangesSince(stored.Only(recorded)), .. plugins.ChangesTo(reads)], reads);
    }

    /// <summary>
    /// A champion outlives a rebuild, so only the settings of its search are compared. Whether the code and the data still give
    /// what it shows is tried when it is tested.
    /// </summary>
    public static List<InputChange> OfChampion(ChampionFile champion, UnitSpec unit) =>
        unit.Settings().ChangesSince(champion.Inputs.Only(InputKind.Setting)).FindAll(change =>
            !ExperimentSpec.TestKeys.Contains(change.Now.Name.Split('.')[0])
            && change.Now.Name is not ("tables" or "evolution.prefix" or "evolution.replicates" or "evolution.solved"
                or "evolution.tier" or "evolution.from.variant"));

    /// <summary>An ancestor's genes mean the same so long as the encoding, the neuron and their ranges stay.</summary>
    public static InputChange? OfAncestor(ChampionFile ancestor, UnitSpec unit) => OfChampion(ancestor, unit).Find(change =>
        change.Now.Name is "encoding" or "neuron"
        || change.Now.Name.StartsWith("neuron.", StringComparison.Ordinal)
        || change.Now.Name.StartsWith("evolution.ranges.", StringComparison.Ordinal));
}
