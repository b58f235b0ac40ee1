using System.Collections;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace PiHarness.Robots;

/// <summary>
/// A list that keeps about a megabyte in memory and the rest in a temporary file, so that a recording of any length takes
/// the same memory. It is quick as long as it is walked more or less in order.
/// </summary>
internal sealed class Spool<T> : IReadOnlyList<T>
    where T : unmanaged
{
    private const int BlockItems = 1024;
    private const int BlocksHeld = 31;

    private readonly Block?[] _held = new Block?[BlocksHeld];
    private SafeFileHandle? _file;

    public int Count { get; private set; }

    public T this[int index]
    {
        get => BlockOf(index).Items[index % BlockItems];
        set
        {
            var block = BlockOf(index);
            (block.Items[index % BlockItems], block.IsChanged) = (value, true);
        }
    }

    public void Add(T item) => this[Count++] = item;

    public IEnumerator<T> GetEnumerator()
    {
        for (var index = 0; index < Count; index++)
        {
            yield return this[index];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static long OffsetOf(int block) => (long)block * BlockItems * Unsafe.SizeOf<T>();

    /// <summary>The file has no name, so nothing is left behind however the process ends.</summary>
    private static SafeFileHandle NamelessFile()
    {
        var path = Path.GetTempFileName();
        var file = File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete);
        File.Delete(path);
        return file;
    }

    private Block BlockOf(int index)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)Count, nameof(index));
        var number = index / BlockItems;
        var block = _held[number % BlocksHeld] ??= new() { Number = number };
        if (block.Number != number)
        {
            var bytes = MemoryMarshal.AsBytes(block.Items.AsSpan());
            _file ??= NamelessFile();
            if (block.IsChanged)
            {
                RandomAccess.Write(_file, bytes, OffsetOf(block.Number));
            }

            RandomAccess.Read(_file, bytes, OffsetOf(number));
            (block.Number, block.IsChanged) = (number, false);
        }

        return block;
    }

    private sealed class Block
    {
        public T[] Items { get; } = new T[BlockItems];

        public int Number { get; set; }

        public bool IsChanged { get; set; }
    }
}
