using System.Runtime.CompilerServices;

namespace PiHarness.Engine.Compilation;

/// <summary>Rows of two regions, gathered by their kernel so that each kernel is called once in a step.</summary>
internal sealed unsafe class KernelBatches
{
    /// <summary>Those beyond the count are kept for their memory.</summary>
    private Rows[] _batches = [];
    private int _count;

    public void Clear() => _count = 0;

    public void Add(Kernel kernel, Lanes* first, Lanes* second)
    {
        var index = 0;
        while (index < _count && _batches[index].Kernel != kernel)
        {
            index++;
        }

        if (index == _count)
        {
            _batches = index < _batches.Length ? _batches : [.. _batches, new(kernel)];
            _batches[_count++].Clear(kernel);
        }

        _batches[index].Add(first);
        _batches[index].Add(second);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Run()
    {
        for (var index = 0; index < _count; index++)
        {
            _batches[index].Run();
        }
    }
}
