namespace PiHarness.Robots.Bags;

/// <summary>What a rosbag2 folder holds.</summary>
/// <param name="MessageCount">As its metadata gives it. Null without any, as when the recorder was killed.</param>
internal sealed record BagFolder(IReadOnlyList<string> Files, long? MessageCount)
{
    public const string MetadataName = "metadata.yaml";

    public static bool HasEndingOfABag(string file) =>
        Path.GetExtension(file) is ".mcap" or ".db3" or ".zstd" or ".bag" or ".active";

    public static BagFolder Read(string folder)
    {
        var metadata = Path.Combine(folder, MetadataName);
        if (!File.Exists(metadata))
        {
            // By length first, so that bag_2 comes before bag_10.
            string[] found = [.. Directory.EnumerateFiles(folder).Where(HasEndingOfABag)

                // A recorder that is killed while it compresses a file leaves the whole one beside the packed part.
                .Where(file => Path.GetExtension(file) != ".zstd" || !File.Exists(Path.ChangeExtension(file, null)))
                .OrderBy(file => file.Length).ThenBy(file => file, StringComparer.Ordinal)];
            return found.Length > 0 ? new(found, null) : throw new Place(folder).Error(
                $"this folder is no bag: it has no {MetadataName}, and no .mcap, .db3 or .bag file. Name the recordings.");
        }

        var facts = Get<Mapping>(Yaml.ReadForeignFile(metadata), "rosbag2_bagfile_information");
        if (facts["compression_format"] is Scalar { Text: not ("" or "zstd") } compression)
        {
            throw compression.Place.Error("only zstd is known as a bag's compression. Unpack it with 'ros2 bag convert'.");
        }

        var files = Get<Sequence>(facts, "relative_file_paths").Items.Select(item => FileIn(folder, item));
        return new([.. files], Numbers.Whole(Get<Scalar>(facts, "message_count")));
    }

    private static T Get<T>(Mapping parent, string key)
        where T : Node =>
        parent[key] as T
            ?? throw parent.Place.Error($"'{key}' is missing or misshapen. Write the file anew with 'ros2 bag reindex'.");

    /// <summary>Old versions put the folder's own name in front. No name leads out of the folder.</summary>
    private static string FileIn(string folder, Node entry)
    {
        var name = (entry as Scalar)?.Text.Split('/', '\\')[^1] ?? "";
        return File.Exists(Path.Combine(folder, name))
            ? Path.Combine(folder, name)
            : throw entry.Place.Error($"the bag's file '{name}' is missing. Copy the whole folder, or run 'ros2 bag reindex'.");
    }
}
