using System.Globalization;
using PiHarness.Engine.Networks;
using PiHarness.Engine.Populations;
using PiHarness.Experiments.Plugins;
using PiHarness.Experiments.Specs;

namespace PiHarness.Experiments.Circuits;

/// <summary>Reads a population as it is typed.</summary>
internal sealed class PopulationReader(string name, Mapping written, PluginFactory factory)
{
    private static readonly string[] OwnKeys = ["rule", "cells", "layer", "directions"];

    private List<string> _labels = [];

    /// <summary>Whether its cells are only counted, and have no labels that a file could know them by.</summary>
    public bool IsCounted => written["cells"] is Scalar { Text: var count } && count.All(char.IsAsciiDigit);

    /// <param name="pinned">The scenario's values for its neuron, which hold if the population names no rule.</param>
    public Population Read(
        Rule rule, IReadOnlyDictionary<string, double> pinned, IReadOnlyDictionary<string, FormerParameter> former)
    {
        if (name.AsSpan().ContainsAny(".*?"))
        {
            throw written.Place.Error("a population's name may hold no dot, star or question mark, since those pick its cells.");
        }

        _labels = Labels(written["cells"] ?? throw written.Place.Error($"'{name}' needs 'cells': a count, or their labels."));
        var values = rule.Parameters.ToDictionary(parameter => parameter.Key, parameter => All(parameter.Facts.Default));
        ProblemList.ForEach(
            [.. NetworkSpec.Parameters(written, rule, OwnKeys, former)],
            each => values[each.Field.Key] = ForEachCell(each.Field.Value, each.Field.Key, each.Facts, values[each.Field.Key]));
        foreach (var (key, value) in pinned.Where(each => written["rule"] is null && values.ContainsKey(each.Key)))
        {
            values[key] = All(value);
        }

        double[] degrees = [.. _labels.Select((_, cell) => 360.0 * cell / _labels.Count)];
        degrees = written["directions"] is { } given
            ? ForEachCell(given, "directions", new("") { Min = -720, Max = 720 }, degrees)
            : degrees;
        var cells = _labels.Zip(degrees, (label, angle) => new Port($"{name}.{label}") { Direction = angle * Maths.Degree });
        return new(name, rule, [.. cells], values, NetworkSpec.LayerOf(written));
    }

    private double[] All(double value) => [.. _labels.Select(_ => value)];

    private List<string> Labels(Node cells)
    {
        var labels = cells switch
        {
            _ when IsCounted => Enumerable
                .Range(1, (int)Binder.Number(cells, "cells", new("") { Min = 1, Max = CellNames.MaxCells }))
                .Select(cell => cell.ToString(CultureInfo.InvariantCulture)),
            Mapping file => LabelsIn(Binder.Plain.Read<ColumnSpec>(file.Without(Overlay.Use), "cells")),
            Scalar { Text: var text } when !text.Contains("..", StringComparison.Ordinal) => throw cells.Place.Error(
                $"'cells' is a whole number, a list of labels or a file, as in {{ file: {text} }}."),
            _ => Overlay.Items(cells).SelectMany(item => CellNames.Expand(Binder.AsScalar(item, "cells").Text)),
        };
        var all = labels.Take(CellNames.MaxCells + 1).ToList();
        return all.Count is 0 or > CellNames.MaxCells
                ? throw cells.Place.Error($"a population has from 1 to {Wording.Count(CellNames.MaxCells, "cell")}.")
            : all.CountBy(label => label).FirstOrDefault(label => label.Value > 1).Key is { } twice
                ? throw cells.Place.Error($"two cells of '{name}' have the label '{twice}'. Give each its own.")
            : all;
    }

    private IEnumerable<string> LabelsIn(ColumnSpec spec)
    {
        var path = factory.Reading(spec.File);
        if (spec.Column is not null && new WantedColumn(spec.Column, Quantity.Text) is var column)
        {
            return SavedTable.Read(path, column).Texts(column);
        }

        var (weights, rows, columns, _) = MatrixFiles.Matrix(path, RowRole.Send);
        return weights.Senders == weights.Receivers && (rows ?? columns) is { } labels ? labels : throw spec.File.Place.Error(
            "this is no square matrix with labels. Name the 'column' that holds the labels, or give the number of cells.");
    }

    /// <summary>One number for all; a list; a file's column; or numbers for the cells that fit some labels.</summary>
    private double[] ForEachCell(Node node, string key, ParameterAttribute facts, double[] values)
    {
        if (node is Mapping byLabel && byLabel["file"] is null)
        {
            // An overlay keeps the number that stood here for all cells, under the key 'use'.
            foreach (var field in byLabel.Fields)
            {
                var cells = CellNames.Find(field.Key == Overlay.Use ? "*" : field.Key, _labels);
                var value = cells is []
                    ? throw field.Place.Error(Spelling.Unknown($"cell of '{name}'", field.Key, _labels))
                    : Binder.Number(field.Value, key, facts);
                cells.ForEach(cell => values[cell] = value);
            }

            return values;
        }

        var items = node is Mapping file ? ItemsIn(file, key) : Overlay.Items(node);
        return node is Scalar ? All(Binder.Number(node, key, facts))
            : items.Count == _labels.Count ? [.. items.Select(item => Binder.Number(item, key, facts))]
            : throw node.Place.Error(
                $"'{key}' has {Wording.Count(items.Count, "value")}, and '{name}' has {Wording.Count(_labels.Count, "cell")}. "
                + "Give one for each, or one for all.");
    }

    private List<Node> ItemsIn(Mapping file, string key)
    {
        var spec = Binder.Plain.Read<ColumnSpec>(file.Without(Overlay.Use), key);
        var column = new WantedColumn(spec.Column ?? key, Quantity.Number);
        var table = SavedTable.Read(factory.Reading(spec.File), column);
        return [.. table.Numbers(column).Select((value, row) => new Scalar(table.PlaceOf(row), GenomeText.Exact(value)))];
    }

    private sealed class ColumnSpec : Section
    {
        [Parameter("A table with a row for each cell, in their order")]
        public required Scalar File { get; init; }

        [Parameter("The column to take")]
        public string? Column { get; init; }
    }
}
