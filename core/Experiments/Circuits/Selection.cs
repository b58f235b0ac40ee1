using PiHarness.Engine.Populations;

namespace PiHarness.Experiments.Circuits;

/// <summary>A cell at one end of a projection.</summary>
/// <param name="Group">The index of its population, or <see cref="Circuit.Outside"/>.</param>
/// <param name="Index">Its place in that group.</param>
/// <param name="IsCounted">Whether it has a number in place of a label.</param>
internal sealed record End(Port Port, int Group, int Index, bool IsCounted)
{
    /// <summary>Whether it is some part's signal that is no port. A name picks those only if it picks nothing else.</summary>
    public bool IsMereSignal { get; init; }

    private int Dot => Port.Name.IndexOf('.', StringComparison.Ordinal);

    public string Label => Port.Name[(Dot + 1)..];

    /// <summary>With its population's name, as in "EPG.L4" and "EPG_L4".</summary>
    public string[] WholeNames => Dot < 0 ? [Port.Name] : [Port.Name, $"{Port.Name[..Dot]}_{Label}"];
}

/// <summary>The cells at one end of a projection, in the order in which they were named.</summary>
/// <param name="Known">All that could have been.</param>
internal sealed record Selection(string Key, Place Place, IReadOnlyList<End> Cells, IReadOnlyList<End> Known)
{
    public static Selection Of(string key, IReadOnlyList<Scalar> names, Place place, IReadOnlyList<End> known)
    {
        List<string> all = [.. known.Select(cell => cell.Port.Name)];
        var what = key == "from" ? "population, sensor or signal" : "population, motor or readout";
        List<End> cells =
        [
            .. names.SelectMany(name => CellNames.Find(name.Text, all).ConvertAll(at => known[at]) is [_, ..] found
                ? found.Where(cell => !cell.IsMereSignal || found.TrueForAll(other => other.IsMereSignal))
                : throw name.Place.Error(CellNames.Unknown(what, name.Text, all))),
        ];
        return cells is [] ? throw place.Error($"'{key}' names no cell.")
            : cells.CountBy(cell => cell.Port.Name).FirstOrDefault(cell => cell.Value > 1).Key is { } twice
                ? throw place.Error($"'{key}' names '{twice}' twice.")
            : new(key, place, cells, known);
    }

    /// <summary>
    /// For each of a file's rows or columns, its cell among those selected, or −1 for a cell that lies outside the projection.
    /// Labels decide where both sides have them, and else the order does.
    /// </summary>
    /// <param name="mayLack">Whether the file need not mention every cell.</param>
    /// <param name="misfit">Makes the error, given what is wrong with the labels, if anything.</param>
    public int[] Match(IReadOnlyList<string>? labels, int count, bool mayLack, Func<string, InputException> misfit)
    {
        var byName = Cells.Index().SelectMany(cell => cell.Item.WholeNames.Append(cell.Item.Label).Distinct()
            .Select(name => (name, cell.Index))).ToLookup(each => each.name, each => each.Index);
        if (labels is null || (!mayLack && Cells.All(cell => cell.IsCounted) && !labels.Any(byName.Contains)))
        {
            return count == Cells.Count ? [.. Enumerable.Range(0, count)] : throw misfit("");
        }

        // A bare number may be any population's, so it counts only for those that the projection touches.
        var groups = Cells.Select(cell => cell.Group).ToHashSet();
        var elsewhere = Known.SelectMany(cell => cell.WholeNames.Concat(
            cell.IsCounted && !groups.Contains(cell.Group) ? [] : [cell.Label])).ToHashSet();
        int[] places =
        [
            .. labels.Select(label => byName[label].ToList() switch
            {
                [var only] => only,
                [] when elsewhere.Contains(label) => -1,
                [] => throw misfit($" Its '{label}' is no cell that '{Key}' could name. Add that label to some 'cells'."),
                [var one, ..] => throw misfit($" Its '{label}' fits several cells. Write it as '{Cells[one].Port.Name}'."),
            }),
        ];
        var times = places.CountBy(place => place).ToDictionary();
        return Enumerable.Range(0, Cells.Count).FirstOrDefault(cell => times.GetValueOrDefault(cell, mayLack ? 1 : 0) != 1, -1)
            is >= 0 and var odd
            ? throw misfit($" It has {(times.ContainsKey(odd) ? "several labels" : "no label")} for '{Cells[odd].Port.Name}'.")
            : places;
    }
}
