using System.Numerics;
using System.Runtime.CompilerServices;
using PiHarness.Engine.Frames;

namespace PiHarness.Engine.Compilation;

/// <summary>Runs a formula node by node. That is several times slower than compiled code, and starts at once.</summary>
internal sealed unsafe class Interpreter
{
    [ThreadStatic]
    private static AlignedMemory? _values;

    private readonly Step[] _steps;
    private readonly AlignedMemory _constants;
    private readonly int _regions, _valueCount;

    public Interpreter(Recording recording)
    {
        var nodes = recording.Formula.Nodes;
        (_regions, _constants) = (recording.Formula.Regions, new(nodes.Count(node => node.Operation == Operation.Constant)));
        var lastUse = new int[nodes.Length];
        foreach (var (index, node) in nodes.Index())
        {
            Array.ForEach(node.Operands, operand => lastUse[operand] = index);
        }

        // A value's place is free again after its last use, which keeps the values in the cache.
        var (places, free, steps, constants) = (new Place[nodes.Length], new Stack<Place>(), new List<Step>(), 0);
        foreach (var (index, node) in nodes.Index())
        {
            foreach (var done in node.Operands.Distinct().Where(each => lastUse[each] == index && !nodes[each].IsInMemory))
            {
                free.Push(places[done]);
            }

            places[index] = node.Operation switch
            {
                Operation.Load or Operation.Store => new(node.Region, node.Number),
                Operation.Constant => new(_regions, constants++),
                _ => free.TryPop(out var place) ? place : new(_regions + 1, _valueCount++),
            };
            if (node.Operation == Operation.Constant)
            {
                _constants.First[places[index].Slot] = BitConverter.Int64BitsToDouble(recording.Constants[node.Number]);
            }
            else if (node.Operation != Operation.Load)
            {
                Place Of(int operand) => places[operand < 0 ? node.A : operand];
                steps.Add(new(node.Operation, node.Number, places[index], Of(node.A), Of(node.B), Of(node.C)));
            }
        }

        _steps = [.. steps];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(Lanes** row)
    {
        _values = _values?.Count >= _valueCount ? _values : new(_valueCount);
        var bases = stackalloc Lanes*[_regions + 2];
        new Span<nint>(row, _regions).CopyTo(new(bases, _regions));
        bases[_regions] = _constants.First;
        bases[_regions + 1] = _values.First;
        foreach (ref readonly var step in _steps.AsSpan())
        {
            Vector<double>* a = step.A.In(bases), b = step.B.In(bases), c = step.C.In(bases), result = step.Result.In(bases);
            for (var slice = 0; slice < Lanes.Count / Vector<double>.Count; slice++)
            {
                result[slice] = Apply(step.Operation, a[slice], b[slice], c[slice], step.Count);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Apply(Operation operation, Vector<double> a, Vector<double> b, Vector<double> c, int count) =>
        operation switch
        {
            Operation.Add => a + b,
            Operation.Subtract => a - b,
            Operation.Multiply => a * b,
            Operation.Divide => a / b,
            Operation.MultiplyAdd => Vector.FusedMultiplyAdd(a, b, c),
            Operation.Sqrt => Vector.SquareRoot(a),
            Operation.Floor => Vector.Floor(a),
            Operation.Min => Vector.ConditionalSelect(Vector.LessThan<double>(b, a), b, a),
            Operation.Max => Vector.ConditionalSelect(Vector.LessThan<double>(a, b), b, a),
            Operation.Less => Vector.LessThan<double>(a, b),
            Operation.LessOrEqual => Vector.LessThanOrEqual<double>(a, b),
            Operation.Equal => Vector.Equals<double>(a, b),
            Operation.Select => Vector.ConditionalSelect(a, b, c),
            Operation.And => a & b,
            Operation.AndNot => Vector.AndNot(a, b),
            Operation.Or => a | b,
            Operation.Xor => a ^ b,
            Operation.AddBits => Vector.AsVectorDouble(Vector.AsVectorUInt64(a) + Vector.AsVectorUInt64(b)),
            Operation.SubtractBits => Vector.AsVectorDouble(Vector.AsVectorUInt64(a) - Vector.AsVectorUInt64(b)),
            Operation.MultiplyBits => Vector.AsVectorDouble(Vector.AsVectorUInt64(a) * Vector.AsVectorUInt64(b)),
            Operation.ShiftLeft => a << count,
            Operation.ShiftRight => a >>> count,
            _ => a,
        };

    /// <param name="Base">A region; or, after those, the constants and then the values.</param>
    private readonly record struct Place(int Base, int Slot)
    {
        public Vector<double>* In(Lanes** bases) => (Vector<double>*)(bases[Base] + Slot);
    }

    private readonly record struct Step(Operation Operation, int Count, Place Result, Place A, Place B, Place C);
}
