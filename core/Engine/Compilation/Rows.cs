using System.Runtime.CompilerServices;

namespace PiHarness.Engine.Compilation;

/// <summary>A kernel with the rows that it is to run over.</summary>
internal sealed unsafe class Rows(Kernel kernel)
{
    private nint[] _pointers = new nint[8];
    private int _count;

    public Kernel Kernel { get; private set; } = kernel;

    public Rows Clear(Kernel next)
    {
        (Kernel, _count) = (next, 0);
        return this;
    }

    /// <summary>The start of the next region of a row.</summary>
    public void Add(Lanes* region)
    {
        if (_count == _pointers.Length)
        {
            Array.Resize(ref _pointers, 2 * _count);
        }

        _pointers[_count++] = (nint)region;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Run()
    {
        fixed (nint* first = &_pointers[0])
        {
            Kernel.Run(first, first + _count);
        }
    }
}
