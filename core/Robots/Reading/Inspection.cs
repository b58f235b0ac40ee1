using PiHarness.Input.Binding;
using PiHarness.Robots.Bags;
using PiHarness.Robots.Sessions;

namespace PiHarness.Robots.Reading;

/// <summary>A topic of a bag, or a column of a table.</summary>
/// <param name="Type">A topic's type, or a column's first value.</param>
/// <param name="Count">A topic's messages.</param>
/// <param name="Use">Its key in the drafted profile, if it has one.</param>
public sealed record RecordedSignal(string Name, string Type, long? Count, string? Use);

/// <summary>What a recording holds, and a draft of the profile that reads it.</summary>
public sealed record Inspection(
    string Format, IReadOnlyList<RecordedSignal> Channels, IReadOnlyList<string> Notes, string Profile)
{
    private const string Dimensions = """
        # A draft. Fill in the dimensions, and check the rest.
        formatVersion: 1
        track: MEASURE_ME          # metres between the wheels
        wheelDiameter: MEASURE_ME  # metres

        """;

    private const string Wheelbase = "wheelbase: MEASURE_ME      # metres between the axles\n";

    private const int MaxFieldsListed = 12;

    private static readonly DriveJoint[] TwoWheels = [new("left"), new("right")];

    private static readonly DriveJoint[] FourWheels =
        [new("front-left"), new("front-right"), new("rear-left"), new("rear-right")];

    private static readonly DriveJoint[] Car =
    [
        new("rear-left") { StandIns = ["left"] }, new("rear-right") { StandIns = ["right"] },
        new("front-left-steering") { Steers = true, StandIns = ["left-steering", "steering"] },
        new("front-right-steering") { Steers = true, StandIns = ["right-steering", "steering"] },
    ];

    public static Inspection Of(string path, CancellationToken cancellation) =>
        Bag.IsOne(path) ? OfBag(new(path), cancellation) : SessionFile.IsOne(path) ? OfSession(new(path)) : OfTable(new(path));

    private static Inspection OfBag(Bag bag, CancellationToken cancellation)
    {
        var (counts, joints) = (new Dictionary<Topic, long>(), new JointStates("", _ => false));
        foreach (var message in bag.Messages())
        {
            cancellation.ThrowIfCancellationRequested();
            var count = counts[message.Topic] = counts.GetValueOrDefault(message.Topic) + 1;
            try
            {
                if (count <= 10 && message.Topic.PlainType == TopicChoice.JointState)
                {
                    joints.Take(message, new MessageReader(message.Topic).Read(message.Data), 1);
                }
            }
            catch (InvalidDataException error)
            {
                throw bag.Undecodable(message, error.Message);
            }
        }

        var uses = counts.GroupBy(topic => TopicChoice.DefaultKey(topic.Key), topic => (topic.Key, topic.Value))
            .Where(same => same.Key is not null)
            .SelectMany(same => TopicChoice.Likeliest(same.Key!, same).OrderByDescending(topic => counts[topic])
                .Take(same.Key == "wheels" ? counts.Count : 1).Select(topic => (topic, same.Key)))
            .ToDictionary();
        var channels = bag.Topics
            .Select(topic =>
                new RecordedSignal(topic.Name, topic.Type, counts.GetValueOrDefault(topic), uses.GetValueOrDefault(topic)))
            .ToList();

        // Wheels on several topics are found again without being named.
        var named = channels.GroupBy(channel => channel.Use).Where(same => same.Count() == 1).Select(same => same.Single());
        List<string> notes =
        [
            .. joints.Names.Count > 0 ? [$"Joints: {string.Join(", ", joints.Names)}."] : Array.Empty<string>(),
            .. counts.Keys.Except(uses.Keys).Select(NumbersIn).OfType<string>(),
            .. bag.Cut is { } cut ? [$"Cut short: {cut}."] : Array.Empty<string>(),
        ];
        return new("bag", channels, notes, Dimensions + Drive(joints.Names) + Section("topics", named));
    }

    private static string? NumbersIn(Topic topic)
    {
        try
        {
            var paths = MessageType.Parse(topic.PlainType, topic.Definition, topic.Encoding == "ros1").NumberPaths
                .Take(MaxFieldsListed + 1).ToList();
            var more = paths.Count > MaxFieldsListed ? ", and more" : "";
            return paths.Count > 0 ? $"Numbers in {topic.Name}: {string.Join(", ", paths.Take(MaxFieldsListed))}{more}." : null;
        }
        catch (InvalidDataException why)
        {
            return $"The fields of {topic.Name} are unknown: {why.Message}.";
        }
    }

    private static string Drive(IReadOnlyCollection<string> names)
    {
        RecordedSignal Joint(DriveJoint joint) => new(JointChoice.Find(joint, names) ?? "NAME_ME", "", null, joint.Name);
        return names.Count == 0 ? ""
            : names.Any(name => name.Contains("steer", StringComparison.OrdinalIgnoreCase)) ? $"drive: ackermann\n{Wheelbase}"
            : FourWheels.All(joint => JointChoice.Find(joint, names) is not null)
                ? $"drive: skid                # or mecanum\n{Wheelbase}{Section("joints", FourWheels.Select(Joint))}"
                : Section("joints", TwoWheels.Select(Joint));
    }

    private static Inspection OfSession(SessionFile file)
    {
        var (header, calls) = (file.Header, file.Entries().Select(line => line.Entry.Call).Where(call => call is not null));
        return new(
            "robot recording",
            [.. calls.CountBy(call => call!.Value).Select(call => new RecordedSignal(call.Key.Word(), "call", call.Value, null))],
            [$"Recorded through '{header.Driver}' on {header.Port}{(header.Simulated ? ", which is simulated" : "")}."],
            $"{Dimensions}ticksPerTurn: MEASURE_ME\n");
    }

    private static Inspection OfTable(LongTable table)
    {
        if (table.FirstCells.Count == 0)
        {
            throw table.FirstPlace.Error("this is no bag, and has no rows of numbers within the limit of "
                + $"{Limits.TableTitleRows} rows of titles. Check that it is the right file.");
        }

        var isCar = ColumnsOf(table, Car).ContainsKey(Car[^1].Name);
        var hasFour = !isCar && ColumnsOf(table, FourWheels) is var four && FourWheels.All(joint => four.ContainsKey(joint.Name));
        var joints = isCar ? Car : hasFour ? FourWheels : TwoWheels;
        var found = ColumnsOf(table, joints);
        var roles = found.DistinctBy(each => table.TitleOf(each.Value))
            .ToDictionary(each => table.TitleOf(each.Value)!, each => each.Key);
        List<RecordedSignal> channels =
            [.. table.FirstCells.Select((cell, index) => table.Titles.ElementAtOrDefault(index) is { } title
                ? new RecordedSignal(title, cell, null, roles.GetValueOrDefault(title))
                : new RecordedSignal($"column {index + 1}", cell, null, null))];

        // Columns with usual titles are found again without being named, and so keep the units in their titles.
        var wheel = found.GetValueOrDefault(joints[0].Name) ?? found.GetValueOrDefault($"{joints[0].Name}-speed");
        var hasMotion = found.ContainsKey($"{joints[0].Name}-speed") || found.ContainsKey("omega");
        var drive = isCar ? $"drive: ackermann\n{Wheelbase}"
            : !hasFour ? ""
            : found.ContainsKey("vy") || found.ContainsKey("cmd-vy") ? $"drive: mecanum             # or skid\n{Wheelbase}"
            : $"drive: skid                # or mecanum\n{Wheelbase}";
        var hasTicks = wheel is null ? !hasMotion
            : table.UnitOf(wheel) is { } unit
                ? unit.Quantity is not (Holds.Length or Holds.Speed or Holds.Angle or Holds.TurnRate)
            : !JointTitles.IsOfAJoint(table.TitleOf(wheel)!);
        string[] needed = hasMotion ? ["time"] : ["time", joints[0].Name, joints[1].Name];
        var unnamed = needed.Except(roles.Values).Select(key => new RecordedSignal("NAME_ME", "", null, key));
        var columns = table.Titles.Count > 0
            ? Section("columns", unnamed)
            : $"order: [{string.Join(", ", channels.Select((_, index) => index == 0 ? "time" : "skip"))}]"
                + "  # name left and right, and any of x, y, heading\n";
        return new("table", channels, [], $"{Dimensions}{drive}{(hasTicks ? "ticksPerTurn: MEASURE_ME\n" : "")}"
            + $"wheels: counts             # or increments, or speeds\n{columns}");
    }

    /// <summary>Those that a table has, by their roles' keys.</summary>
    private static Dictionary<string, WantedColumn> ColumnsOf(LongTable table, DriveJoint[] joints) =>
        JointTitles.In(table, joints) is var titles
            ? Roles.All(joints).Select(role => (role.Key, Column: role.Column(titles.GetValueOrDefault(role.Key), true)))
                .Where(each => table.TitleOf(each.Column) is not null).ToDictionary()
            : [];

    private static string Section(string key, IEnumerable<RecordedSignal> channels)
    {
        Field[] used = [.. from channel in channels where channel.Use is not null select Setting.Of(channel.Use!, channel.Name)];
        return used.Length > 0 ? Document.Text(Setting.All(Setting.Keys(key, used)), oneLineFrom: 2) : "";
    }
}
