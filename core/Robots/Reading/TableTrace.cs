namespace PiHarness.Robots.Reading;

/// <summary>Takes a trace's signals from a table. A signal whose cells are all empty in a row has no sample there.</summary>
internal sealed class TableTrace(RawTrace trace, bool truthOnly)
{
    private static readonly Role[] WheelRoles = [Role.Left, Role.Right];
    private static readonly Role[] TruthRoles = [Role.X, Role.Y, Role.Heading];
    private static readonly Role[] OdometryRoles = [Role.OdomX, Role.OdomY, Role.OdomHeading];

    private readonly RobotProfile _profile = trace.Profile;
    private Dictionary<Role, WantedColumn> _columns = [];

    public void Read()
    {
        if (FileStart.Of(trace.Path).StartsWith("#ROSBAG"u8))
        {
            throw new Place(trace.Path).Error("this is a ROS 1 bag. Convert it to ROS 2, as with 'rosbags-convert'.");
        }

        trace.WheelReading = _profile.Wheels;
        foreach (var block in Blocks(new LongTable(trace.Path)))
        {
            trace.Cancellation.ThrowIfCancellationRequested();
            Take(block);
        }
    }

    private IEnumerable<SavedTable> Blocks(LongTable table)
    {
        var hasOrder = _profile.Order.Count > 0 && !truthOnly;
        if (!table.MayHaveHeader)
        {
            return hasOrder ? ByPosition(table) : throw table.FirstPlace.Error(
                $"this table has no header. Add one{(truthOnly ? "" : ", or list its columns under 'order' in the profile")}.");
        }

        Role[] needed = [Role.Time, .. truthOnly ? TruthRoles : WheelRoles];
        _columns = TableColumns.Roles.Where(role => !truthOnly || needed.Contains(role)).ToDictionary(
            role => role,
            role =>
                TableColumns.Wanted(role, _profile.Columns.GetValueOrDefault(TableColumns.KeyOf(role)), !needed.Contains(role)));
        var byTitle = table.ByTitle([.. _columns.Values]);
        try
        {
            _ = byTitle.First();
            return byTitle;
        }
        catch (InputException) when (hasOrder && table.FirstCells.Count > 0 && !NamesWheels(table))
        {
            return ByPosition(table);
        }
    }

    /// <summary>
    /// A header that names the wheels is to be trusted over the profile's order, even if something else is amiss.
    /// </summary>
    private bool NamesWheels(LongTable table) =>
        table.Titles.Count > 0 && WheelRoles.All(role => table.TitleOf(_columns[role]) is not null);

    private IEnumerable<SavedTable> ByPosition(LongTable table)
    {
        var order = string.Join(", ", _profile.Order.Select(TableColumns.KeyOf));
        if (table.FirstCells.Count < _profile.Order.Count
            || table.FirstCells.Skip(_profile.Order.Count).Any(cell => cell.Any(char.IsDigit)))
        {
            throw table.FirstPlace.Error($"this row has {Count(table.FirstCells.Count, "cell")}, and the profile's 'order' lists "
                + $"{_profile.Order.Count}: {order}. Mend the order, with 'skip' for a column to leave out, or add a header.");
        }

        if (table.Titles.Count > 0)
        {
            RefuseOtherOrder(table);
            trace.Findings.Note($"The header does not name the columns in a known way, so they are taken as: {order}.");
        }

        _columns = _profile.Order.Where(role => role != Role.Skip)
            .ToDictionary(role => role, role => TableColumns.Wanted(role, TableColumns.KeyOf(role), isOptional: false));
        return table.ByPosition([.. _profile.Order.Select(TableColumns.KeyOf)], [.. _columns.Values]);
    }

    private void RefuseOtherOrder(LongTable table)
    {
        foreach (var (position, role) in _profile.Order.Index().Where(entry => entry.Item != Role.Skip))
        {
            if (table.TitleOf(_columns[role]) is { } title && title != table.Titles[position])
            {
                throw table.FirstPlace.Error(
                    $"the header names no wheels, and its '{title}' is not where the profile's 'order' has "
                    + "it. Name the wheels' columns under 'columns' in the profile.");
            }
        }
    }

    private void Take(SavedTable block)
    {
        var time = Values(block, Role.Time)!.Select(trace.Seconds).ToArray();
        foreach (var (row, cells) in Rows(block, WheelRoles))
        {
            trace.Wheels.Add(new(time[row], cells[0][row], cells[1][row]));
        }

        foreach (var (roles, poses) in new[] { (TruthRoles, trace.Truth), (OdometryRoles, trace.Odometry) })
        {
            foreach (var (row, cells) in Rows(block, roles))
            {
                poses.Add(new(time[row], cells[0][row], cells[1][row], cells[2][row]));
            }
        }

        foreach (var (row, cells) in Rows(block, [Role.TurnRate]))
        {
            trace.TurnRates.Add(new(time[row], 0, 0, cells[0][row]));
        }
    }

    private IEnumerable<(int Row, double[][] Cells)> Rows(SavedTable block, Role[] roles)
    {
        var columns = roles.Select(role => Values(block, role)).ToList();
        if (columns.IndexOf(null) is var missing and >= 0 && columns.Exists(column => column is not null))
        {
            throw block.PlaceOf(0)
                .Error($"a pose needs x, y and a heading, and there is no column '{TableColumns.KeyOf(roles[missing])}'. "
                + "Add it, or give its title under 'columns' in the profile.");
        }

        var cells = columns.OfType<double[]>().ToArray();
        for (var row = 0; row < block.RowCount; row++)
        {
            if (Array.Exists(cells, column => !double.IsNaN(column[row])))
            {
                yield return (row, cells);
            }
        }
    }

    /// <summary>In seconds, ticks, metres or radians.</summary>
    private double[]? Values(SavedTable block, Role role)
    {
        if (!_columns.TryGetValue(role, out var column) || !block.Has(column))
        {
            return null;
        }

        var factor = block.NamesUnit(column) ? (column.Quantity == Holds.Angle ? Maths.Degree : 1) : FactorOf(role);
        return Array.ConvertAll(block.Readings(column), value => value * factor);
    }

    private double FactorOf(Role role) => role switch
    {
        Role.Time => Math.Pow(1000, -(int)_profile.TimeUnit),
        Role.Left => TicksPerUnit(_profile.Drivetrain.LeftTick),
        Role.Right => TicksPerUnit(_profile.Drivetrain.RightTick),
        Role.Heading or Role.OdomHeading or Role.TurnRate => _profile.AngleUnit == AngleUnit.Deg ? Maths.Degree : 1,
        _ => _profile.Metres,
    };

    private double TicksPerUnit(double tick) => _profile.WheelUnit switch
    {
        WheelUnit.Rad => _profile.Resolution / Math.Tau,
        WheelUnit.Deg => _profile.Resolution / 360,
        WheelUnit.M => 1 / tick,
        _ => _profile.TicksPerTurn is not null ? 1 : throw _profile.Written.Place.Error(
            "a table of ticks needs 'ticksPerTurn'. Add it or, if the wheels' columns hold something else, 'wheelUnit'."),
    };
}
