namespace PiHarness.Input;

/// <summary>Opens a user's file for reading, without getting in the way of whatever else has it open.</summary>
public static class UserFile
{
    /// <summary>A spreadsheet keeps the file that it shows open for writing, and so does a recorder.</summary>
    public const FileShare Sharing = FileShare.ReadWrite | FileShare.Delete;

    public static FileStream Open(string path, int bufferBytes = 4096) =>
        new(path, FileMode.Open, FileAccess.Read, Sharing, bufferBytes);
}
