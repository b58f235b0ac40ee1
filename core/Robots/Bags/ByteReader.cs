using System.Buffers.Binary;
using System.Text;

namespace PiHarness.Robots.Bags;

/// <summary>
/// Reads little-endian fields in turn, and throws an <see cref="InvalidDataException"/> rather than pass the end.
/// </summary>
internal ref struct ByteReader(ReadOnlySpan<byte> bytes)
{
    private readonly ReadOnlySpan<byte> _bytes = bytes;

    public int Position { get; private set; }

    public readonly int Left => _bytes.Length - Position;

    public ReadOnlySpan<byte> Take(ulong count)
    {
        if (count > (ulong)Left)
        {
            throw new InvalidDataException($"a field of {count} bytes runs past the end of its record");
        }

        Position += (int)count;
        return _bytes[(Position - (int)count)..Position];
    }

    public ushort UInt16() => BinaryPrimitives.ReadUInt16LittleEndian(Take(2));

    public uint UInt32() => BinaryPrimitives.ReadUInt32LittleEndian(Take(4));

    public ulong UInt64() => BinaryPrimitives.ReadUInt64LittleEndian(Take(8));

    /// <summary>A length, and so many bytes.</summary>
    public ReadOnlySpan<byte> Counted() => Take(UInt32());

    public string Name() => NameIn(Counted());

    public static string NameIn(ReadOnlySpan<byte> bytes) => Text(bytes, "name", BagLimits.NameBytes);

    public static string DefinitionIn(ReadOnlySpan<byte> bytes) => Text(bytes, "definition", BagLimits.DefinitionBytes);

    private static string Text(ReadOnlySpan<byte> bytes, string what, int limit) => bytes.Length <= limit
        ? Encoding.UTF8.GetString(bytes)
        : throw new InvalidDataException($"a {what} of {bytes.Length} bytes is longer than the limit of {limit}");
}
