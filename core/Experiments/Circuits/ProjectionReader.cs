using PiHarness.Engine.Populations;
using PiHarness.Experiments.Plugins;
using PiHarness.Experiments.Specs;

namespace PiHarness.Experiments.Circuits;

/// <summary>Works out a projection's weights, from its rule or its file.</summary>
internal sealed class ProjectionReader(
    string name, ProjectionSpec spec, Selection sending, Selection receiving, PluginFactory factory)
{
    /// <summary>A rule that links all cells with all is refused beyond this. It would take 900 MB.</summary>
    private const double MaxLinks = 1e8;

    /// <summary>The file's own weights, if its cells are the projection's in the same order.</summary>
    private Weights? _asSaved;

    /// <summary>The links onto one of the selected cells, by places in the selections.</summary>
    private delegate IEnumerable<(int From, double Weight)> Onto(int receiver);

    /// <param name="senders">The size of a group of senders, as <paramref name="receivers"/> is of one of receivers.</param>
    public List<Pathway> Pathways(Func<int, int> senders, Func<int, int> receivers)
    {
        var onto = spec.Matrix is not null ? Saved(MatrixFiles.Matrix(spec, factory), spec.Matrix)
            : spec.Edges is not null ? Saved(MatrixFiles.Edges(spec, factory), spec.Edges)
            : spec.Rule == ProjectionRule.OneToOne ? OneToOne()
            : AllToAll();
        var places = receiving.Cells.Index().ToDictionary(cell => (cell.Item.Group, cell.Item.Index), cell => cell.Index);
        static bool IsWhole(Selection side, int size) => side.Cells.Count == size
            && side.Cells.Index().All(cell => (cell.Item.Group, cell.Item.Index) == (side.Cells[0].Group, cell.Index));
        Weights Between(int source, int target) => _asSaved is { } saved
            && IsWhole(sending, senders(source)) && IsWhole(receiving, receivers(target))
            ? saved
            : new(receivers(target), senders(source), cell =>
                from link in places.TryGetValue((target, cell), out var place) ? onto(place) : []
                where sending.Cells[link.From].Group == source
                select (sending.Cells[link.From].Index, link.Weight));
        List<Pathway> pathways =
        [
            .. from target in receiving.Cells.Select(cell => cell.Group).Distinct()
               from source in sending.Cells.Select(cell => cell.Group).Distinct()
               let weights = Between(source, target)
               where weights.Links > 0
               select new Pathway(source, target, weights),
        ];
        return pathways is []
            ? throw spec.Written.Place.Error($"every weight of the projection '{name}' is 0. Check its 'from' and 'to'.")
            : pathways;
    }

    private string Sides => $"'{name}' leads from {Wording.Count(sending.Cells.Count, "cell")} to {receiving.Cells.Count}";

    private Onto OneToOne() => sending.Cells.Count == receiving.Cells.Count
        ? receiver => [(receiver, 1)]
        : throw spec.At("rule").Error($"{Sides}, and 'one-to-one' needs as many on both sides.");

    private Onto AllToAll()
    {
        if ((double)sending.Cells.Count * receiving.Cells.Count > MaxLinks)
        {
            throw spec.Written.Place.Error(
                $"{Sides}, which makes too many links for the memory. List the 'edges' that you need.");
        }

        if (spec.Ring is not { } ring)
        {
            return _ => Enumerable.Range(0, sending.Cells.Count).Select(sender => (sender, 1.0));
        }

        double[] Directions(Selection side) => [.. side.Cells.Select(cell => cell.Port.Direction
            ?? throw side.Place.Error(
                $"'{cell.Port.Name}' has no direction, which a 'ring' needs. Use a 'rule' or a 'matrix'."))];
        var (sources, targets) = (Directions(sending), Directions(receiving));
        return receiver => sources.Select((source, sender) => (sender, ring.Weight(source, targets[receiver])));
    }

    private Onto Saved(LabelledWeights file, Scalar path)
    {
        var (rows, columns) = spec.Rows == RowRole.Send ? (sending, receiving) : (receiving, sending);
        InputException Misfit(string detail) => path.Place.Error(file.Shape is null
            ? $"{path.Text} does not fit the projection '{name}'.{detail}"
            : $"{path.Text} has {file.Shape}. {Sides}, which with 'rows: {spec.Rows!.Value.Word()}' takes "
                + $"{Wording.Count(rows.Cells.Count, "row")} and {Wording.Count(columns.Cells.Count, "column")}.{detail}");

        // A square matrix that is labelled on one side alone has the same cells on the other.
        var (weights, sources, targets, shape) = file;
        var isSquare = weights.Senders == weights.Receivers && sending.Cells.Intersect(receiving.Cells).Any();
        var senders = sending.Match(sources ?? (isSquare ? targets : null), weights.Senders, shape is null, Misfit);
        var receivers = receiving.Match(targets ?? (isSquare ? sources : null), weights.Receivers, shape is null, Misfit);
        if (isSquare && sources is not null && targets is not null && senders.SequenceEqual(receivers)
            && !sources.SequenceEqual(targets) && sources.ToHashSet().SetEquals(targets))
        {
            throw Misfit($" Its rows and columns are in different orders. Name the cells with 'cells: {{ file: {path.Text} }}'.");
        }

        static bool IsSame(int[] places, Selection side) => places.SequenceEqual(Enumerable.Range(0, side.Cells.Count));
        _asSaved = IsSame(senders, sending) && IsSame(receivers, receiving) ? file.Weights : null;
        var inFile = receivers.Index().Where(each => each.Item >= 0).ToDictionary(each => each.Item, each => each.Index);
        return receiver => inFile.TryGetValue(receiver, out var row)
            ? file.Weights.Onto(row).Where(link => senders[link.From] >= 0).Select(link => (senders[link.From], link.Weight))
            : [];
    }
}
