namespace PiHarness.Studies.Comparing;

/// <summary>Where the stages of a search have their own say on a varied key.</summary>
internal sealed class Stages(ExperimentSpec experiment)
{
    private IEnumerable<StageKeys> All => experiment.Evolution is not { } evolution ? [] :
    [
        new("every stage", "evolution.set", evolution.Set),
        .. evolution.Stages.Select(stage => new StageKeys(stage.Key, $"evolution.stages.{stage.Key}.set", stage.Value.Set)),
    ];

    /// <summary>Another part of the search takes over in every stage, so what they said of the old one is dropped.</summary>
    public IEnumerable<Field> Cleared(IReadOnlyList<Field> point)
    {
        List<Node> paths =
        [
            .. from change in point.Where(SwapsAPart)
               from stage in All
               from own in stage.Set?.Fields ?? []
               where Overlay.RootOf(own) == change.Key
               select new Scalar(change.Place, $"{stage.Path}.{own.Key}"),
        ];
        return paths.Count == 0 ? [] : [new(paths[0].Place, "drop", new Sequence(paths[0].Place, paths))];
    }

    public IEnumerable<string> Notes(Mapping axes) =>
        from axis in axes.Fields
        let names = All.Where(stage => stage.Sets(axis.Key)).Select(stage => stage.Name).ToList()
        where names.Count > 0
        let outcome = ExperimentSpec.SearchParts.Contains(axis.Key)
            ? "Another plugin takes over there too, without those settings."
            : "All variants are alike there."
        select $"The scenario's search sets '{axis.Key}' anew in: {string.Join(", ", names)}. {outcome}";

    private bool SwapsAPart(Field change) =>
        ExperimentSpec.SearchParts.Contains(change.Key)
        && Overlay.AsPlugin(change.Value, change.Key)[Overlay.Use] is Scalar name
        && name.Text != experiment.Plugins.GetValueOrDefault(change.Key)?.Name.Text;

    private sealed record StageKeys(string Name, string Path, Mapping? Set)
    {
        /// <summary>The key itself, or anything under it.</summary>
        public bool Sets(string key) =>
            Set is not null && Overlay.Flatten(Set).Any(own => $"{own.Key}.".StartsWith($"{key}.", StringComparison.Ordinal));
    }
}
