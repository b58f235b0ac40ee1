using System.Text;

namespace PiHarness.Robots.Sessions;

/// <summary>
/// A file that is added to while a robot drives. Each addition outlasts a kill at once, and a power cut within a second or so.
/// </summary>
public sealed class GrowingFile : IDisposable
{
    private readonly FileStream _file;
    private readonly Timer _flusher;

    public GrowingFile(string path)
    {
        _file = new(path, FileMode.Append, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

        // A memory card can take half a second to flush, and the robot's next order must not wait for that.
        var handle = _file.SafeFileHandle;
        _flusher = new(_ => Flush(handle), null, TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(1));
    }

    public void Append(string text) => _file.Write(Encoding.UTF8.GetBytes(text));

    public void Dispose()
    {
        _flusher.Dispose();
        Flush(_file.SafeFileHandle);
        _file.Dispose();
    }

    private static void Flush(Microsoft.Win32.SafeHandles.SafeFileHandle handle)
    {
        try
        {
            RandomAccess.FlushToDisk(handle);
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException)
        {
            // A disk that fails shows in the next addition, which stops the robot.
        }
    }
}
