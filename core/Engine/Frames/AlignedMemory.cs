using System.Runtime.CompilerServices;

namespace PiHarness.Engine.Frames;

/// <summary>
/// Vectors that never move and start on a cache line. One that straddles two lines costs twice as much to load.
/// </summary>
internal sealed unsafe class AlignedMemory
{
    private readonly byte[] _owner;

    public AlignedMemory(int count)
    {
        _owner = GC.AllocateArray<byte>((count + 1) * sizeof(Lanes), pinned: true);
        Count = count;
        First = (Lanes*)(((nint)Unsafe.AsPointer(ref _owner[0]) + sizeof(Lanes) - 1) & -sizeof(Lanes));
    }

    public int Count { get; }

    public Lanes* First { get; }
}
