using System.Collections.Concurrent;
using PiHarness.Experiments.Specs;
using PiHarness.Experiments.Units;

namespace PiHarness.Experiments.Plugins;

/// <summary>A file's weights, with the labels that it gives its cells.</summary>
/// <param name="Shape">As a message gives it. Null for a list of edges, which need not mention every cell.</param>
public sealed record LabelledWeights(
    Weights Weights, IReadOnlyList<string>? Senders, IReadOnlyList<string>? Receivers, string? Shape);

/// <summary>Reads the files of weights that scenarios name. Each unit of work asks again, so the latest are kept.</summary>
public static class MatrixFiles
{
    private const int MaxKept = 16;

    private static readonly ConcurrentDictionary<string, Lazy<LabelledWeights>> Kept = [];

    public static LabelledWeights Matrix(MatrixSpec spec, PluginFactory factory)
    {
        var path = factory.Reading(spec.Matrix ?? throw spec.Written.Place.Error("add 'matrix', with the file of the weights."));
        var rows = spec.Rows ?? throw spec.At("matrix").Error(
            "say which side sends: 'rows: send' if each row holds a cell's outputs, or 'rows: receive' if it holds its inputs.");
        return Matrix(path, rows);
    }

    public static LabelledWeights Matrix(string path, RowRole rows) => Once(path, $"{rows}", () =>
    {
        var (matrix, sends) = (SavedMatrix.Read(path), rows == RowRole.Send);
        var (values, width) = (matrix.Values, matrix.Columns);
        var shape = $"{Wording.Count(matrix.Rows, "row")} and {Wording.Count(width, "column")}";
        return sends
            ? new(new(width, matrix.Rows, (to, from) => values[from * width + to]), matrix.RowLabels, matrix.ColumnLabels, shape)
            : new(new(matrix.Rows, width, (to, from) => values[to * width + from]), matrix.ColumnLabels, matrix.RowLabels, shape);
    });

    public static LabelledWeights Edges(ProjectionSpec spec, PluginFactory factory)
    {
        static WantedColumn Column(string? named, Quantity quantity, params string[] usual) =>
            named is null ? new(usual[0], quantity) { OtherNames = usual[1..] } : new(named, quantity);
        var from = Column(spec.FromColumn, Quantity.Text, "from", "pre", "source", "sender");
        var to = Column(spec.ToColumn, Quantity.Text, "to", "post", "target", "receiver");
        var (weight, path) = (Column(spec.WeightColumn, Quantity.Number, "weight"), factory.Reading(spec.Edges!));
        return Once(path, $"{spec.FromColumn}\n{spec.ToColumn}\n{spec.WeightColumn}", () =>
        {
            var table = SavedTable.Read(path, from, to, weight);
            var ((senders, sources), (receivers, targets)) = (Numbered(table.Texts(from)), Numbered(table.Texts(to)));
            var onto = table.Numbers(weight).Index().ToLookup(row => targets[row.Index], row => (sources[row.Index], row.Item));
            return new(new(receivers.Count, senders.Count, cell => onto[cell]), senders, receivers, null);
        });
    }

    private static (List<string> Labels, int[] Places) Numbered(string[] cells)
    {
        var labels = new OrderedDictionary<string, bool>();
        var places = Array.ConvertAll(cells, cell => labels.TryAdd(cell, true, out var place) ? labels.Count - 1 : place);
        return ([.. labels.Keys], places);
    }

    private static LabelledWeights Once(string path, string how, Func<LabelledWeights> read)
    {
        if (Kept.Count >= MaxKept)
        {
            Kept.Clear();
        }

        return Kept.GetOrAdd($"{Path.GetFullPath(path)}\n{FileHash.Of(path)}\n{how}", _ => new(read)).Value;
    }
}
