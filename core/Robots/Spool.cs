using System.Collections;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace PiHarness.Robots;

/// <summary>
/// A list that keeps under a megabyte in memory and the rest in a temporary file, so that a recording of any length takes
/// the same memory. It is quick as long as it is walked more or less in order.
/// </summary>
internal sealed class Spool<T> : IReadOnlyList<T>
    where T : unmanaged
{
    private const int PageItems = 1024;
    private const int PagesHeld = 7;

    private readonly Page?[] _held = new Page?[PagesHeld];
    private SafeFileHandle? _file;

    public int Count { get; private set; }

    public T this[int index]
    {
        get => PageOf(index).Items[index % PageItems];
        set
        {
            var page = PageOf(index);
            (page.Items[index % PageItems], page.IsChanged) = (value, true);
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

    private static long OffsetOf(int page) => (long)page * PageItems * Unsafe.SizeOf<T>();

    /// <summary>The file has no name, so nothing is left behind however the process ends.</summary>
    private static SafeFileHandle NamelessFile()
    {
        var path = Path.GetTempFileName();
        var file = File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete);
        File.Delete(path);
        return file;
    }

    private Page PageOf(int index)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)Count, nameof(index));
        var number = index / PageItems;
        var page = _held[number % PagesHeld] ??= new() { Number = number };
        if (page.Number != number)
        {
            var bytes = MemoryMarshal.AsBytes(page.Items.AsSpan());
            _file ??= NamelessFile();
            if (page.IsChanged)
            {
                RandomAccess.Write(_file, bytes, OffsetOf(page.Number));
            }

            RandomAccess.Read(_file, bytes, OffsetOf(number));
            (page.Number, page.IsChanged) = (number, false);
        }

        return page;
    }

    private sealed class Page
    {
        public T[] Items { get; } = new T[PageItems];

        public int Number { get; set; }

        public bool IsChanged { get; set; }
    }
}
