using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <param name="Baseline">What was subtracted to give the value, or else the value itself.</param>
internal readonly record struct RowValue(int Row, double Value, double Baseline);

/// <summary>The values that a statistic reads from its table: picked, paired and subtracted.</summary>
internal sealed class RowValues
{
    private readonly StatisticSpec _spec;
    private readonly ScenarioTables _tables;
    private int _withoutPartner, _filled;

    public RowValues(StatisticSpec spec, ScenarioTables tables)
    {
        (_spec, _tables, Table) = (spec, tables, spec.Blaming("table", () => tables[spec.Table]));
        All = Read("column", spec.Column, spec.Where);
        Kind = KindOf(spec.Blaming("column", () => Table.Columns[Table.IndexOf(spec.Column)].Unit));
        if (spec.Minus is not null)
        {
            Subtract(
                Read("minusColumn", spec.MinusColumn ?? spec.Column, RowFilter.Changed(spec.Where, spec.Minus)), Table, "minus");
        }
        else if (spec.MinusColumn is { } column)
        {
            var taken = Read("minusColumn", column, spec.Where);
            Subtract(taken, [.. Enumerable.Range(0, taken.Count)]);
        }

        if (spec.Beyond is not null)
        {
            var second = new RowValues(spec.Second!, tables);
            (_withoutPartner, _filled) = (_withoutPartner + second._withoutPartner, _filled + second._filled);
            Subtract(second.All, second.Table, "beyond");
        }

        if (spec.Absolute)
        {
            All = All.ConvertAll(each => each with { Value = Math.Abs(Wrapped(each.Value)) });
            Kind = Kind == ValueKind.DifferenceOfShares ? ValueKind.Share : Kind == ValueKind.Share ? Kind : ValueKind.Plain;
        }

        Known = All.TrueForAll(IsKnown) ? All : All.FindAll(IsKnown);
    }

    public Table Table { get; }

    /// <summary>With those that have no value.</summary>
    public List<RowValue> All { get; private set; }

    public List<RowValue> Known { get; }

    public ValueKind Kind { get; private set; }

    /// <summary>The rows that have no value, or no partner.</summary>
    public int Missing => All.Count - Known.Count + _withoutPartner + _filled;

    /// <summary>
    /// Flags are shares. So is a percentage of which each run gives one, since runs tend to succeed or to fail. Angles that all
    /// lie from 0 to half a turn may be sizes, such as an absolute error, and no cut runs through them.
    /// </summary>
    public static ValueKind KindOf(string unit, IEnumerable<double> values, bool ofRuns) => unit switch
    {
        _ when AngleKind(unit) is { } angle =>
            values.Any(value => value < 0 || value > angle.Turn() / 2) ? angle : ValueKind.Plain,
        "%" when ofRuns && values.All(value => value is not (< 0 or > 1)) => ValueKind.Share,
        "%" or "" when values.All(value => Sample.IsFlag(value) || double.IsNaN(value)) => ValueKind.Share,
        _ => ValueKind.Plain,
    };

    private static ValueKind? AngleKind(string unit) => Unit.Find(Quantity.Angle, unit)?.Factor switch
    {
        null => null,
        1 => ValueKind.Degrees,
        _ => ValueKind.Radians,
    };

    private static bool IsKnown(RowValue each) => double.IsFinite(each.Value);

    private ValueKind KindOf(string unit)
    {
        IEnumerable<double> values = Table.Numbers(_spec.Column);
        values = _spec.MissingValue is { } stated ? values.Append(stated) : values;
        values = _spec.MinusColumn is { } other && Table.Has(other) && AngleKind(unit) is not null
            ? values.Concat(_spec.Blaming("minusColumn", () => Table.Numbers(other)))
            : values;
        var kind = KindOf(unit, values, _spec.Table == EvolutionSpec.Champions);
        if (_spec.Statistic is StatisticKind.Rate or StatisticKind.Fisher)
        {
            var odd = All.Where(each => IsKnown(each) && !Sample.IsFlag(each.Value)).Select(each => (double?)each.Value);
            return odd.FirstOrDefault() is not { } value ? ValueKind.Share : throw _spec.At("statistic").Error(
                $"a {_spec.Statistic.Word()} needs flags of 0 or 1, and '{_spec.Column}' holds {Wording.Quantity(value)}. "
                + "Take the 'mean', or name a column of flags.");
        }

        return _spec.Circular switch
        {
            true => AngleKind(unit) ?? ValueKind.Degrees,
            false when kind.IsAngle() => ValueKind.Plain,
            _ => kind,
        };
    }

    private List<RowValue> Read(string key, string column, Mapping? filter)
    {
        var values = _spec.Blaming(key, () => Table.Numbers(column));
        double ValueAt(int row) => double.IsFinite(values[row]) ? values[row] : _spec.MissingValue ?? double.NaN;
        var rows = RowFilter.Rows(Table, filter);
        _filled += _spec.MissingValue is null ? 0 : rows.Count(row => !double.IsFinite(values[row]));
        return rows.ConvertAll(row => new RowValue(row, ValueAt(row), ValueAt(row)));
    }

    private void Subtract(List<RowValue> taken, Table table, string key)
    {
        static PickedRows Picked(Table table, List<RowValue> rows) => new(table, rows.ConvertAll(each => each.Row));
        var partners = new RowPairing(_spec, _tables, Picked(Table, All), Picked(table, taken), _spec.At(key)).Partners();
        _withoutPartner += taken.Count - partners.Where(partner => partner >= 0).Distinct().Count();
        Subtract(taken, partners);
    }

    private void Subtract(List<RowValue> taken, int[] partners)
    {
        var baselines = partners.Select(partner => partner < 0 ? double.NaN : taken[partner].Value);
        All = [.. All.Zip(baselines, (own, baseline) => new RowValue(own.Row, Wrapped(own.Value - baseline), baseline))];
        var isOutOfRange = Kind == ValueKind.Share && taken.Exists(each => each.Value is < 0 or > 1);
        Kind = isOutOfRange ? ValueKind.Plain : Kind.OfDifferences();
    }

    private double Wrapped(double value) => Kind.IsAngle() ? Angles.Near(value, 0, Kind.Turn()) : value;
}
