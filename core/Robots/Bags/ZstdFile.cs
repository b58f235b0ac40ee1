using ZstdSharp;

namespace PiHarness.Robots.Bags;

/// <summary>
/// A bag's file that rosbag2 compressed as a whole. While it is read, it lies unpacked in the temporary folder.
/// </summary>
/// <param name="open">Opens the unpacked file.</param>
internal sealed class ZstdFile(string path, Func<string, IBagFile> open) : IBagFile
{
    private IBagFile? _inner;
    private bool _isCut;

    public IEnumerable<Topic> Topics => _inner?.Topics ?? [];

    public bool IsCutShort => _isCut || _inner is { IsCutShort: true };

    public IEnumerable<BagMessage> Messages()
    {
        var folder = Directory.CreateTempSubdirectory("piharness-");
        try
        {
            var unpacked = Path.Combine(folder.FullName, "bag");
            UnpackTo(unpacked);
            foreach (var message in (_inner = open(unpacked)).Messages())
            {
                yield return message;
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private void UnpackTo(string unpacked)
    {
        using var source = UserFile.Open(path);
        using var decoder = new DecompressionStream(source);
        using var target = File.Create(unpacked);
        var (buffer, most) = (new byte[1 << 17], Math.Max(BagLimits.RecordBytes, BagLimits.UnpackedRatio * source.Length));
        try
        {
            while (decoder.Read(buffer) is > 0 and var count)
            {
                target.Write(target.Length + count <= most ? buffer.AsSpan(0, count) : throw new Place(path).Error(
                    $"it unpacks to more than the limit of {BagLimits.UnpackedRatio} times its size. Unpack it with 'unzstd'."));
            }
        }
        catch (EndOfStreamException)
        {
            _isCut = true;
        }
        catch (ZstdException damage)
        {
            throw new Place(path).Error($"it cannot be unpacked with zstd: {damage.Message}. Copy it from the robot again.");
        }
    }
}
