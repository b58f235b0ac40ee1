namespace PiHarness.Robots;

/// <summary>A file's first bytes, which tell its format better than its name does.</summary>
internal static class FileStart
{
    /// <returns>Nothing, if there is no such file.</returns>
    public static ReadOnlySpan<byte> Of(string path)
    {
        if (!File.Exists(path))
        {
            return [];
        }

        using var file = UserFile.Open(path);
        var bytes = new byte[32];
        return file.CanSeek
            ? bytes.AsSpan(0, file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false))
            : throw new Place(path)
                .Error("this is a pipe or a device, and a recording is read more than once. Save it to a file.");
    }
}
