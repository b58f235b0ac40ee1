using PiHarness.Engine.Protocols;
using PiHarness.Experiments.Specs;

namespace PiHarness.Experiments.Protocols;

/// <summary>Reads a scenario's <c>protocol</c> into steps.</summary>
public static class ProtocolReader
{
    /// <summary>In metres and in seconds: a thousand kilometres, and three years.</summary>
    private const double Far = 1e6, Long = 1e8;

    /// <summary>Far more than any experiment takes. It is a slip in the units, and would look like a hang.</summary>
    private const double MaxSteps = 2e8;

    private static readonly Dictionary<StepKind, Form> Forms = new()
    {
        [StepKind.Walk] = new("[LENGTH, TURN, LENGTH…]", count => count % 2 == 1, -Far, Far),
        [StepKind.Turn] = new("DEGREES", 1, -3600, 3600),
        [StepKind.Face] = new("DEGREES", 1, -360, 360) { Word = "random" },
        [StepKind.Lure] = new("[X, Y] or [X, Y, SECONDS]", count => count is 2 or 3, -Far, Far),
        [StepKind.Hold] = new("SECONDS", 1, 0, Long),
        [StepKind.Displace] = new("[EAST, NORTH]", 2, -Far, Far),
        [StepKind.Release] = new("SECONDS", 1, 1e-3, Long),
        [StepKind.TurnCue] = new("DEGREES", 1, -3600, 3600),
        [StepKind.Odometer] = new("FACTOR", 1, 0, 100),
        [StepKind.Speed] = new("METRES_PER_SECOND", 1, 1e-4, 100),
        [StepKind.Slope] = new("DEGREES", 1, -89, 89),
        [StepKind.Gait] = new("DEGREES", 1, -180, 180),
        [StepKind.Wall] = new("[X1, Y1, X2, Y2]", 4, -Far, Far) { Word = "none" },
        [StepKind.Channel] = new("WIDTH", 1, 1e-4, Far) { Word = "none" },
        [StepKind.Shrink] = new("SHARE", 1, 0, 1),
        [StepKind.Shake] = new("SHARE", 1, 0, 2),
    };

    public static IReadOnlyDictionary<string, StepKind> Kinds { get; } =
        Enum.GetValues<StepKind>().ToDictionary(ProtocolStep.WordFor);

    /// <exception cref="InputException">A step is written wrongly.</exception>
    public static Protocol Read(ExperimentSpec spec, IReadOnlyDictionary<string, Table> tables)
    {
        var steps = new List<ProtocolStep>();
        ProblemList.ForEach(spec.Protocol.Index(), each => steps.Add(Step(each.Index + 1, FieldOf(each.Item), tables)));
        var protocol = steps.Count > 0
            ? new Protocol(steps, spec.Speed, spec.Memory)
            : throw spec.At("protocol").Error("a protocol needs a step, such as '- walk: 10'.");
        RefuseEndless(protocol, spec);
        RefuseSecondWall(protocol, spec);
        return protocol;
    }

    /// <summary>A step's name and its value. One that has no value is written as its name alone.</summary>
    public static Field FieldOf(Node step) => step switch
    {
        Scalar word => new(word.Place, word.Text, new Sequence(word.Place, [])),
        Mapping { Fields: [var only] } => only,
        _ => throw step.Place.Error("each step is a line of its own that starts with a dash, such as '- hold: 60'."),
    };

    private static ProtocolStep Step(int number, Field written, IReadOnlyDictionary<string, Table> tables)
    {
        var kind = Kinds.TryGetValue(written.Key, out var known) ? known : throw Binder.UnknownKey(written, "step", Kinds.Keys);
        var items = Overlay.Items(written.Value);
        InputException Misspelt(string usage) => written.Place.Error($"write this step as '- {written.Key}{usage}'.");
        return kind switch
        {
            StepKind.Food or StepKind.Reset => items is [] ? new(number, kind, []) : throw Misspelt(""),
            StepKind.Set => written.Value is Mapping { Fields: [_, ..] }
                ? new(number, kind, [])
                : throw Misspelt(": { KEY: VALUE }"),
            StepKind.Lesion => items is [_, ..] && items.All(item => item is Scalar)
                ? new(number, kind, [])
                : throw Misspelt(": [NAME, NAME…]"),
            StepKind.Route => written.Value is Scalar name
                ? new(number, kind, []) { Routes = RoutesIn(name, tables) }
                : throw Misspelt(": TABLE"),
            _ when Forms[kind].Word is { } word && Overlay.Text(written.Value) == word => new(number, kind, []),
            _ when Forms[kind] is var form && form.Fits(items.Count) => Checked(written, new(
                number, kind,
                [.. items.Select(item => Binder.Number(item, written.Key, new("") { Min = form.Min, Max = form.Max }))])),
            _ => throw Misspelt($": {Forms[kind].Usage}{(Forms[kind].Word is { } other ? $"', or with '{other}" : "")}"),
        };
    }

    private static ProtocolStep Checked(Field written, ProtocolStep step) => step switch
    {
        { Kind: StepKind.Walk } when Lengths(step).Any(length => length < 0) =>
            throw written.Place.Error("a length cannot be negative. Turn by 180°, or walk backwards with 'gait: 180'."),
        { Kind: StepKind.Lure, Values: [_, _, < 0] } => throw written.Place.Error("the time at the lure cannot be negative."),
        { Kind: StepKind.Wall, Values: [var x, var y, var otherX, var otherY] } when (x, y) == (otherX, otherY) =>
            throw written.Place.Error("the wall's two ends are the same place. Move one, or write 'wall: none'."),
        _ => step,
    };

    private static IEnumerable<double> Lengths(ProtocolStep walk) => walk.Values.Where((_, index) => index % 2 == 0);

    private static List<RecordedRoute> RoutesIn(Scalar name, IReadOnlyDictionary<string, Table> tables)
    {
        var table = tables.GetValueOrDefault(name.Text)
            ?? throw name.Place.Error(Spelling.Unknown("table", name.Text, tables.Keys));
        string[] columns = ["x", "y", .. table.Has("t") ? ["t"] : Array.Empty<string>()];
        if (table.RowCount < 2 || !columns.All(column =>
            table.Has(column) && !table.Columns[table.IndexOf(column)].IsText && table.Numbers(column).All(double.IsFinite)))
        {
            throw name.Place.Error($"the table '{name.Text}' needs two rows or more, with numbers in the columns x and y.");
        }

        return
        [
            .. from route in table.GroupBy(table.Has("route") ? ["route"] : [])
               let values = Array.ConvertAll(columns, column => route.Rows.Select(row => table.Numbers(column)[row]).ToList())
               select new RecordedRoute(values[0], values[1], values.ElementAtOrDefault(2)),
        ];
    }

    private static void RefuseSecondWall(Protocol protocol, ExperimentSpec spec)
    {
        var walls = protocol.Steps.Where(step => step.Kind == StepKind.Wall).ToList();
        if (walls.Skip(1).Where((wall, before) => wall.Values is not [] && walls[before].Values is not []).FirstOrDefault()
            is { } second)
        {
            throw spec.Protocol[second.Number - 1].Place.Error(
                "only one wall can stand at a time. Take the other away first, with '- wall: none'.");
        }
    }

    /// <summary>A hold is left out of the count, since it ends early once the model has come to rest.</summary>
    private static void RefuseEndless(Protocol protocol, ExperimentSpec spec)
    {
        var (speed, seconds) = (protocol.Speed, 0.0);
        foreach (var step in protocol.Steps)
        {
            speed = step.Kind == StepKind.Speed ? step.Values[0] : speed;
            seconds += step.Kind switch
            {
                StepKind.Walk => Lengths(step).Sum() / speed,
                StepKind.Release => step.Values[0],
                StepKind.Lure => step.Values.ElementAtOrDefault(2) + Maths.Length(step.Values[0], step.Values[1]) / speed,
                _ => 0,
            };
            if (seconds / (spec.Step * spec.Scale.Time) is > MaxSteps and var steps)
            {
                throw spec.Protocol[step.Number - 1].Place.Error(
                    $"by here a trial has taken {Wording.Quantity(steps)} steps. Check that lengths are in metres and times in "
                    + "seconds.");
            }
        }
    }

    /// <param name="Fits">Whether it can have so many numbers.</param>
    private sealed record Form(string Usage, Func<int, bool> Fits, double Min, double Max)
    {
        public Form(string usage, int count, double min, double max)
            : this(usage, given => given == count, min, max)
        {
        }

        /// <summary>May stand in place of the numbers.</summary>
        public string? Word { get; init; }
    }
}
