namespace PiHarness.Robots.Reading;

/// <summary>Takes a trace's signals from a table. A signal whose cells are all empty in a row has no sample there.</summary>
internal sealed class TableTrace(RawTrace trace, bool truthOnly)
{
    private readonly TableLayout _layout = new(trace, truthOnly);
    private readonly Dictionary<SignalKind, NamedNumbers> _signals = [];
    private readonly HashSet<string> _titlesRead = [];

    public void Read()
    {
        foreach (var (block, columns) in _layout.Blocks())
        {
            trace.Cancellation.ThrowIfCancellationRequested();
            Take(block, columns);
        }

        foreach (var title in _layout.Titles.Where(title => title != "" && !_titlesRead.Contains(title)))
        {
            trace.Skip($"'{title}'", "not read. If it is a signal that a check knows, name it in the profile");
        }
    }

    private void Take(SavedTable block, Dictionary<string, WantedColumn> columns)
    {
        WantedColumn? ColumnOf(Role role) => columns.GetValueOrDefault(role.Key) is { } column && block.Has(column)
            ? column
            : null;
        Origin? Find(Role role) => ColumnOf(role) is { } column
            ? new($"'{block.TitleOf(column)}'", block.UnitOf(column) ?? _layout.FixedUnit(role))
            {
                Usual = JointTitles.IsOfAJoint(block.TitleOf(column)) ? WheelUnit.Rad : WheelUnit.Ticks,
            }
            : null;

        var times = Times(block, columns[Roles.Time.Key]);
        foreach (var (kind, roles) in _layout.Signals)
        {
            if ((_signals.GetValueOrDefault(kind)
                ?? NamedNumbers.Of(kind, roles, Find, trace, block.PlaceOf(0))) is not { } signal)
            {
                continue;
            }

            var read = roles.Select((role, index) => signal.Reads(index) ? ColumnOf(role) : null).ToList();
            _titlesRead.UnionWith(read.OfType<WantedColumn>().Select(block.TitleOf));
            AddRows(signal, block, times, read.ConvertAll(column => column is null ? null : block.Readings(column)));
            if (signal.Signal.Samples.Count > 0 && _signals.TryAdd(kind, signal))
            {
                trace.Add(signal.Signal);
                ExcuseSpeedsOfNoUnit(signal.Signal, Find(roles[0]));
            }
        }
    }

    /// <summary>Beside counts, a logger's speeds may be in any unit, and a guess would raise a false alarm.</summary>
    private void ExcuseSpeedsOfNoUnit(RawSignal signal, Origin? first) => signal.Excuse =
        signal.Kind == SignalKind.WheelSpeeds && first is { Unit: null, Usual: WheelUnit.Ticks }
        && trace[SignalKind.Wheels] is not null
            ? "its title names no unit, such as (m/s) or (rpm)"
            : null;

    private static void AddRows(NamedNumbers signal, SavedTable block, double?[] times, List<double[]?> cells)
    {
        for (var row = 0; row < block.RowCount; row++)
        {
            if (times[row] is { } time)
            {
                var numbers = new Sample(time) { Row = block.PlaceOf(row).Line };
                for (var index = 0; index < cells.Count; index++)
                {
                    numbers[index] = cells[index]?[row] ?? double.NaN;
                }

                signal.Add(numbers, signal.Signal.Samples);
            }
        }
    }

    /// <returns>Null for a row that was written before its clock was set.</returns>
    private double?[] Times(SavedTable block, WantedColumn column)
    {
        var scaling = Scaling.Of(Roles.Time, block.UnitOf(column) ?? _layout.FixedUnit(Roles.Time), trace.Profile);
        var own = Array.ConvertAll(block.Readings(column), time => time * scaling.Factor);
        var first = trace.Seconds(Array.Find(own, time => double.IsFinite(time) && time != 0));
        if (_titlesRead.Add(block.TitleOf(column)))
        {
            trace.Times.Add($"'{block.TitleOf(column)}' ({scaling.Unit})");
        }

        var isUnixTime = trace.Origin > 0 && first > -trace.Origin / 2;
        foreach (var row in Enumerable.Range(0, isUnixTime ? own.Length : 0).Where(row => own[row] == 0))
        {
            trace.Findings.Add(Stamps.LeftOut(first, $"The time on line {block.PlaceOf(row).Line} is 0"), "time");
        }

        return Array.ConvertAll(own, time => isUnixTime && time == 0 ? (double?)null : trace.Seconds(time));
    }
}
