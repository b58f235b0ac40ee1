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

    private static readonly string[] Needed = ["time", "left", "right"];

    public static Inspection Of(string path, CancellationToken cancellation) =>
        Bag.IsOne(path) ? OfBag(new(path), cancellation) : SessionFile.IsOne(path) ? OfSession(new(path)) : OfTable(new(path));

    private static Inspection OfBag(Bag bag, CancellationToken cancellation)
    {
        var (counts, joints) = (new Dictionary<Topic, long>(), new HashSet<string>());
        foreach (var message in bag.Messages())
        {
            cancellation.ThrowIfCancellationRequested();
            var count = counts[message.Topic] = counts.GetValueOrDefault(message.Topic) + 1;
            try
            {
                var names = count <= 10 && message.Topic.ShortType == RosMessages.JointState
                    ? RosMessages.JointNames(message.Data.Span)
                    : [];
                joints.UnionWith(names.Take(BagLimits.Joints - joints.Count));
            }
            catch (InvalidDataException error)
            {
                throw bag.Undecodable(message, error.Message);
            }
        }

        var uses = counts.GroupBy(topic => TopicChoice.DefaultKey(topic.Key))
            .ToDictionary(same => same.MaxBy(topic => topic.Value).Key, same => same.Key);
        var channels = bag.Topics
            .Select(topic =>
                new RecordedSignal(topic.Name, topic.Type, counts.GetValueOrDefault(topic), uses.GetValueOrDefault(topic)))
            .ToList();
        var (notes, profile) = (new List<string>(), Dimensions + Section("topics", channels));
        if (joints.Count > 0)
        {
            RecordedSignal Joint(string side) => new(BagTrace.GuessJoint(joints, side) ?? "NAME_ME", "", null, side);
            notes.Add($"Joints: {string.Join(", ", joints)}.");
            profile += Section("joints", [Joint("left"), Joint("right")]);
        }

        if (bag.Cut is { } cut)
        {
            notes.Add($"Cut short: {cut}.");
        }

        return new("bag", channels, notes, profile);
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

        var roles = TableColumns.Roles.Select(role => (Role: role, Title: table.TitleOf(TableColumns.Wanted(role, null, true))))
            .Where(found => found.Title is not null).DistinctBy(found => found.Title)
            .ToDictionary(found => found.Title!, found => TableColumns.KeyOf(found.Role));
        List<RecordedSignal> channels =
            [.. table.FirstCells.Select((cell, index) => table.Titles.ElementAtOrDefault(index) is { } title
                ? new RecordedSignal(title, cell, null, roles.GetValueOrDefault(title))
                : new RecordedSignal($"column {index + 1}", cell, null, null))];

        // Columns with usual titles are found again without being named, and so keep the units in their titles.
        var unnamed = Needed.Except(roles.Values).Select(key => new RecordedSignal("NAME_ME", "", null, key));
        var columns = table.Titles.Count > 0
            ? Section("columns", unnamed)
            : $"order: [{string.Join(", ", channels.Select((_, index) => index == 0 ? "time" : "skip"))}]"
                + "  # name left and right, and any of x, y, heading\n";
        return new("table", channels, [],
            $"{Dimensions}ticksPerTurn: MEASURE_ME\nwheels: counts             # or increments\n{columns}");
    }

    private static string Section(string key, IEnumerable<RecordedSignal> channels)
    {
        Field[] used = [.. from channel in channels where channel.Use is not null select Setting.Of(channel.Use!, channel.Name)];
        return used.Length > 0 ? Document.Text(Setting.All(Setting.Keys(key, used)), oneLineFrom: 2) : "";
    }
}
