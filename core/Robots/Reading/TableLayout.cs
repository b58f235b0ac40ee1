using System.Globalization;

namespace PiHarness.Robots.Reading;

/// <param name="Columns">By the keys of their roles.</param>
internal sealed record Block(SavedTable Rows, Dictionary<string, WantedColumn> Columns);

/// <summary>Which of a table's columns has which role: by its header, by the profile's order, or as in a TUM file.</summary>
internal sealed class TableLayout(RawTrace trace, bool truthOnly)
{
    private static readonly string[] Tum = ["time", "x", "y", Roles.Skip, "qx", "qy", "qz", "qw"];

    private readonly RobotProfile _profile = trace.Profile;
    private Dictionary<string, string> _ofJoints = [];
    private bool _isTum;

    public Dictionary<SignalKind, Role[]> Signals { get; } = Roles.Of(trace.Kinematics.Joints)
        .Where(signal => !truthOnly || signal.Key is SignalKind.Truth or SignalKind.Compass).ToDictionary();

    /// <summary>Of all that the table holds. Known once it has been read.</summary>
    public List<string> Titles { get; } = [];

    private IEnumerable<Role> All => Signals.Values.SelectMany(roles => roles).Prepend(Roles.Time);

    /// <summary>The unit that the format lays down, whatever the profile says of the robot's own tables.</summary>
    public Unit? FixedUnit(Role role) => _isTum ? Unit.Find(role.Quantity, role == Roles.Time ? "s" : "m") : null;

    public IEnumerable<Block> Blocks()
    {
        if (_profile.Rows.Count > 0 && new MixedTable(trace.Path) is var mixed && mixed.Kinds.Any(_profile.Rows.ContainsKey))
        {
            return ByKind(mixed);
        }

        var table = new LongTable(trace.Path);
        _isTum = truthOnly && IsTum(table);
        var hasOrder = _profile.Order.Count > 0 && !truthOnly;
        return _isTum ? ByPosition(table, Tum)
            : table.MayHaveHeader ? ByTitle(table, hasOrder)
            : hasOrder ? ByOrder(table)
            : throw table.FirstPlace.Error(
                $"this table has no header. Add one{(truthOnly ? "" : ", or list its columns under 'order' in the profile")}.");
    }

    /// <summary>A time, a position and a quaternion, with no header but a comment.</summary>
    private static bool IsTum(LongTable table) =>
        (table.Titles.Count == 0 || table.Titles.Contains("tx")) && table.FirstCells.Count == Tum.Length
        && table.FirstCells.Skip(4).Select(NumberIn).ToList() is [var x, var y, var z, var w]
        && Odometry.IsUnit(x, y, z, w);

    private static double NumberIn(string cell) =>
        double.TryParse(cell.Replace(',', '.'), CultureInfo.InvariantCulture, out var number) ? number : double.NaN;

    private WantedColumn ColumnOf(Role role, bool isOptional) =>
        role.Column(role.In(_profile.Columns) ?? _ofJoints.GetValueOrDefault(role.Key), isOptional);

    private IEnumerable<Block> ByTitle(LongTable table, bool hasOrder)
    {
        _ofJoints = JointTitles.In(table, trace.Kinematics.Joints);
        bool Has(Role role) => table.TitleOf(ColumnOf(role, isOptional: true)) is not null;
        SignalKind[] leaders = truthOnly ? [SignalKind.Truth, SignalKind.Compass]
            : [SignalKind.Wheels, SignalKind.WheelSpeeds, SignalKind.Odometry, SignalKind.Twist];
        var choices = leaders.Select(kind => Array.FindAll(Signals[kind], role => !role.IsOptional))
            .Concat(truthOnly ? [Signals[SignalKind.Truth][2..3]] : []).ToList();
        var named = choices.Find(roles => roles.All(Has));
        Role[] needed = [Roles.Time, .. named ?? choices[0]];
        var columns = All.ToDictionary(role => role.Key, role => ColumnOf(role, !needed.Contains(role)));
        var blocks = table.ByTitle([.. columns.Values.Distinct()]);
        try
        {
            _ = blocks.First();
        }
        catch (InputException) when (hasOrder && table.FirstCells.Count > 0 && named is null)
        {
            // A header that names the wheels is to be trusted over the profile's order, even if something else is amiss.
            return ByOrder(table);
        }
        catch (InputException error) when (error.Problems is [var problem] && table.Titles.Count > 0 && !needed.All(Has))
        {
            throw problem.Place.Error($"{problem.Message} Other titles can be given under 'columns' in the profile, "
                + "which 'piharness trace inspect' drafts.");
        }

        Titles.AddRange(table.Titles);
        return blocks.Select(block => new Block(block, columns));
    }

    private IEnumerable<Block> ByOrder(LongTable table)
    {
        var order = string.Join(", ", _profile.Order);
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

        Titles.AddRange(_profile.Order.Select((key, index) => key == Roles.Skip ? $"column {index + 1}" : key));
        return ByPosition(table, _profile.Order);
    }

    private IEnumerable<Block> ByPosition(LongTable table, IReadOnlyList<string> order)
    {
        var columns = ColumnsIn(order);
        return table.ByPosition(order, [.. columns.Values]).Select(block => new Block(block, columns));
    }

    private IEnumerable<Block> ByKind(MixedTable table)
    {
        Titles.AddRange(table.Kinds.Where(kind => !_profile.Rows.ContainsKey(kind)));
        return from kind in _profile.Rows
               let columns = ColumnsIn(kind.Value)
               from block in table.OfKind(kind.Key, kind.Value, [.. columns.Values])
               select new Block(block, columns);
    }

    private Dictionary<string, WantedColumn> ColumnsIn(IReadOnlyList<string> order) =>
        All.Where(role => role.Keys.Any(order.Contains))
        .ToDictionary(role => role.Key, role => role.Column(role.Keys.First(order.Contains), isOptional: false));

    private void RefuseOtherOrder(LongTable table)
    {
        foreach (var (position, key) in _profile.Order.Index().Where(entry => entry.Item != Roles.Skip))
        {
            if (table.TitleOf(ColumnOf(All.First(role => role.Keys.Contains(key)), true)) is { } title
                && title != table.Titles[position])
            {
                throw table.FirstPlace.Error(
                    $"the header names no wheels, and its '{title}' is not where the profile's 'order' has "
                    + "it. Name the wheels' columns under 'columns' in the profile.");
            }
        }
    }
}
