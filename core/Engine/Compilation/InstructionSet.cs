using System.Collections.Concurrent;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace PiHarness.Engine.Compilation;

/// <summary>The runtime's intrinsics for each operation, at one width of vector.</summary>
internal sealed class InstructionSet
{
    private static readonly ConcurrentDictionary<int, InstructionSet> ByBits = new();

    private readonly ConcurrentDictionary<(Type, string, Type), MethodInfo> _methods = new();
    private readonly Type _functions, _wholes;

    /// <summary>Null where x86's own min and max are not to be had.</summary>
    private readonly Type? _x86;

    private InstructionSet(Type functions, Type vector, Type? x86) =>
        (_functions, Doubles, _wholes, _x86) =
            (functions, vector.MakeGenericType(typeof(double)), vector.MakeGenericType(typeof(ulong)), x86);

    public Type Doubles { get; }

    public int Bytes { get; private init; }

    public static int Registers => Avx512F.IsSupported || AdvSimd.Arm64.IsSupported ? 32 : 16;

    public static InstructionSet Of(int bits) => ByBits.GetOrAdd(bits, _ => bits switch
    {
        128 => new(typeof(Vector128), typeof(Vector128<>), Sse2.IsSupported ? typeof(Sse2) : null) { Bytes = 16 },
        256 => new(typeof(Vector256), typeof(Vector256<>), Avx.IsSupported ? typeof(Avx) : null) { Bytes = 32 },
        512 => new(typeof(Vector512), typeof(Vector512<>), Avx512F.IsSupported ? typeof(Avx512F) : null) { Bytes = 64 },
        _ => throw new ArgumentOutOfRangeException(nameof(bits)),
    });

    /// <summary>Leaves a node's value on the stack.</summary>
    /// <param name="push">Puts an operand there.</param>
    public void Emit(ILGenerator il, FormulaNode node, Action<int> push)
    {
        var (a, b, c) = (node.A, node.B, node.C);
        switch (node.Operation)
        {
            case Operation.Copy:
                push(a);
                break;

            // x86 gives its second operand unless the first is strictly smaller, or larger.
            case Operation.Min or Operation.Max when _x86 is not null:
                Call(_x86, node.Operation.ToString(), b, a);
                break;
            case Operation.Min or Operation.Max:
                Call(_functions, node.Operation == Operation.Min ? "LessThan" : "GreaterThan", b, a);
                Call(_functions, "ConditionalSelect", b, a);
                break;
            case Operation.Select when _x86 == typeof(Avx):
                Call(_x86, "BlendVariable", c, b, a);
                break;
            case Operation.AddBits or Operation.SubtractBits or Operation.MultiplyBits:
                Call(_functions, "AsUInt64", a);
                Call(_functions, "AsUInt64", b);
                il.Emit(OpCodes.Call, Find(_wholes, OperatorOf(node.Operation)!, _wholes));
                il.Emit(OpCodes.Call, Find(_functions, "AsDouble", _wholes));
                break;
            case Operation.ShiftLeft or Operation.ShiftRight:
                push(a);
                il.Emit(OpCodes.Ldc_I4, node.Number);
                Call(Doubles, node.Operation == Operation.ShiftLeft ? "op_LeftShift" : "op_UnsignedRightShift");
                break;
            case var operation when OperatorOf(operation) is { } name:
                Call(Doubles, name, a, b);
                break;
            default:
                Call(_functions, NameOf(node.Operation), node.Operands);
                break;
        }

        void Call(Type owner, string name, params int[] operands)
        {
            Array.ForEach(operands, push);
            il.Emit(OpCodes.Call, Find(owner, name, Doubles));
        }
    }

    /// <summary>
    /// The runtime turns an operator straight into an instruction. A function such as Vector256.Add only wraps it, and stays a
    /// call once a method has inlined some hundreds.
    /// </summary>
    private static string? OperatorOf(Operation operation) => operation switch
    {
        Operation.Add or Operation.AddBits => "op_Addition",
        Operation.Subtract or Operation.SubtractBits => "op_Subtraction",
        Operation.Multiply or Operation.MultiplyBits => "op_Multiply",
        Operation.Divide => "op_Division",
        Operation.And => "op_BitwiseAnd",
        Operation.Or => "op_BitwiseOr",
        Operation.Xor => "op_ExclusiveOr",
        _ => null,
    };

    private static string NameOf(Operation operation) => operation switch
    {
        Operation.MultiplyAdd => "FusedMultiplyAdd",
        Operation.Less => "LessThan",
        Operation.LessOrEqual => "LessThanOrEqual",
        Operation.Equal => "Equals",
        Operation.Select => "ConditionalSelect",
        _ => operation.ToString(),
    };

    /// <summary>The overload that takes only such vectors, or a vector and the count of a shift.</summary>
    private MethodInfo Find(Type owner, string name, Type vector) => _methods.GetOrAdd((owner, name, vector), _ =>
        owner.GetMember(name, BindingFlags.Public | BindingFlags.Static).Cast<MethodInfo>()
            .Select(method => method.IsGenericMethodDefinition ? method.MakeGenericMethod(vector.GenericTypeArguments) : method)
            .First(method => method.GetParameters()
                .All(parameter => parameter.ParameterType == vector || parameter.ParameterType == typeof(int))));
}
