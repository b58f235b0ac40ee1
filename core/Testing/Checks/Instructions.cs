using System.Reflection;
using System.Reflection.Emit;

namespace PiHarness.Testing.Checks;

/// <summary>Walks a method's intermediate language. See ECMA-335, III.1.2.</summary>
internal static class Instructions
{
    private const byte TwoByteCode = 0xFE;

    private static readonly Dictionary<short, OperandType> Operands = typeof(OpCodes).GetFields()
        .Select(field => (OpCode)field.GetValue(null)!).ToDictionary(code => code.Value, code => code.OperandType);

    /// <summary>The methods that it calls or points to, and the fields that it touches.</summary>
    public static IEnumerable<MemberInfo> MembersUsedBy(MethodBase method)
    {
        var code = Resolved(() => method.GetMethodBody()?.GetILAsByteArray()) ?? [];
        var typeArguments = method.DeclaringType?.GetGenericArguments();
        var methodArguments = method.IsGenericMethod ? method.GetGenericArguments() : null;
        for (var at = 0; at < code.Length;)
        {
            var operand = Operands[code[at] == TwoByteCode ? (short)((code[at++] << 8) | code[at++]) : code[at++]];
            if (operand is OperandType.InlineMethod or OperandType.InlineField
                && BitConverter.ToInt32(code, at) is var token
                && Resolved(() => method.Module.ResolveMember(token, typeArguments, methodArguments)) is { } member)
            {
                yield return member;
            }

            at += operand switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + 4 * BitConverter.ToInt32(code, at),
                _ => 4,
            };
        }
    }

    /// <summary>A library may mention another that it never needs, and that is not there.</summary>
    private static T? Resolved<T>(Func<T?> resolve)
        where T : class
    {
        try
        {
            return resolve();
        }
        catch (Exception error) when (error is IOException or TypeLoadException or MissingMemberException or ArgumentException)
        {
            return null;
        }
    }
}
