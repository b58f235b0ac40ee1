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

    public string Name() => Encoding.UTF8.GetString(NameBytes(UInt32()));

    public ReadOnlySpan<byte> NameBytes(uint length) => length <= BagLimits.NameBytes
        ? Take(length)
        : throw new InvalidDataException($"a name of {length} bytes is longer than the limit of {BagLimits.NameBytes}");
}
