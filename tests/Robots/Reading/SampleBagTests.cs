using System.Globalization;
using System.Text.Json.Nodes;
using PiHarness.Robots.Bags;

namespace PiHarness.Robots.Tests.Reading;

/// <summary>MCAP's conformance files, and rosbag2's own test bags.</summary>
public sealed class SampleBagTests
{
    [FactIf(Available.SharedData)]
    public void Every_conformance_file_gives_the_records_that_it_lists()
    {
        var files = Directory.GetFiles(Checkout.Shared("data", "bags", "mcap-conformance"), "*.mcap");

        Assert.Equal(40, files.Length);
        Assert.All(files, path =>
        {
            var records = JsonNode.Parse(File.ReadAllText(Path.ChangeExtension(path, "json")))!["records"]!.AsArray()
                .Select(
                    record =>
                        (Type: record!.Text("type"), Fields: record!["fields"]!.AsArray()
                            .ToDictionary(field => (string)field![0]!, field => field![1]!))).ToList();
            var topics =
                records.Where(record => record.Type == "Channel").Select(record => (string)record.Fields["topic"]!).Distinct();
            var messages = records.Where(record => record.Type == "Message")
                .Select(record => $"{record.Fields["log_time"]}: {string.Join(' ', record.Fields["data"].AsArray())}");
            using var stream = File.OpenRead(path);
            var bag = new Bag(path);

            Assert.Equal(
                records.Select(record => record.Type),
                new McapRecords(stream).Read().Where(record => record.Opcode != Opcode.MessageIndex)
                    .Select(record => $"{record.Opcode}"));
            Assert.Equal(
                messages, bag.Messages().Select(message => $"{message.LogTime}: {string.Join(' ', message.Data.ToArray())}"));
            Assert.Equal(topics, bag.Topics.Select(topic => topic.Name));
            Assert.Null(bag.Cut);
        });
    }

    [FactIf(Available.SharedData)]
    public void Every_bag_holds_what_its_metadata_says_and_is_left_as_it_was()
    {
        var root = Checkout.Shared("data", "bags");
        var (before, bags) = (TempFolder.Contents(root), Directory.GetFiles(root, "metadata.yaml", SearchOption.AllDirectories));

        Assert.Equal(12, bags.Length);
        Assert.All(bags, metadata =>
        {
            static string Text(Node? node) => ((Scalar)node!).Text;
            var facts = (Mapping)Yaml.ReadForeignFile(metadata)["rosbag2_bagfile_information"]!;
            var listed = ((Sequence)facts["topics_with_message_count"]!).Items.Cast<Mapping>()
                .Select(topic => (Facts: (Mapping)topic["topic_metadata"]!, Count: Text(topic["message_count"])))
                .Select(topic => $"{Text(topic.Facts["name"])} {Text(topic.Facts["type"])} {topic.Count}");
            var bag = new Bag(Path.GetDirectoryName(metadata)!);
            var counts = bag.Messages().CountBy(message => message.Topic).ToDictionary();

            Assert.Equal(listed.Order(),
                bag.Topics.Select(topic => $"{topic.Name} {topic.Type} {counts.GetValueOrDefault(topic)}").Order());
            Assert.Equal(Text(facts["message_count"]), counts.Values.Sum().ToString(CultureInfo.InvariantCulture));
            Assert.Null(bag.Cut);
        });
        Assert.Equal(before, TempFolder.Contents(root));
    }

    [FactIf(Available.SharedData)]
    public void A_real_bag_that_was_cut_short_is_read_up_to_the_cut() =>
        Assert.All(["square-none.mcap", "square-zstd.mcap", "square-lz4.mcap", "square-sqlite3/square-sqlite3.db3"], name =>
        {
            var bytes = File.ReadAllBytes(Checkout.Shared("data", "bags", "optiodom-ros2", name));
            var result = Traces.Validate(bytes[..(bytes.Length / 2)], OptiOdom);

            Assert.Equal("truncated", result.Kinds());
            Assert.InRange(result.Duration, 20, 45);
            Assert.Equal(result.Duration, result.Findings[0].Time, 0.1);
        });
}
