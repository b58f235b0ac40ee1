using System.Runtime.InteropServices;

namespace PiHarness.Engine.Compilation;

/// <summary>Rows of two regions, gathered by their kernel so that each kernel is called once in a step.</summary>
internal sealed unsafe class KernelBatches
{
    private readonly List<(Kernel Kernel, List<nint> Rows)> _batches = [];
    private readonly Stack<List<nint>> _spare = [];

    public void Clear()
    {
        foreach (var (_, rows) in _batches)
        {
            rows.Clear();
            _spare.Push(rows);
        }

        _batches.Clear();
    }

    public void Add(Kernel kernel, Lanes* first, Lanes* second)
    {
        var index = 0;
        while (index < _batches.Count && _batches[index].Kernel != kernel)
        {
            index++;
        }

        if (index == _batches.Count)
        {
            _batches.Add((kernel, _spare.TryPop(out var rows) ? rows : []));
        }

        _batches[index].Rows.AddRange([(nint)first, (nint)second]);
    }

    public void Run()
    {
        foreach (var (kernel, rows) in CollectionsMarshal.AsSpan(_batches))
        {
            kernel.Run(CollectionsMarshal.AsSpan(rows));
        }
    }
}
