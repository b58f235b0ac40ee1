using System.Reflection;
using System.Reflection.Emit;

namespace PiHarness.Experiments.Python;

/// <summary>
/// Gives a Python model a type with a property for each parameter. So all that reads declarations, from validation to
/// <c>fit</c>, takes it for a plugin like any other.
/// </summary>
internal static class ModelType
{
    private const MethodAttributes Accessor = MethodAttributes.Public | MethodAttributes.SpecialName | MethodAttributes.HideBySig;

    public static Type Of(ModelFacts facts, int index)
    {
        var builder = AssemblyBuilder.DefineDynamicAssembly(new("PiHarness.Python"), AssemblyBuilderAccess.Run)
            .DefineDynamicModule("models")
            .DefineType(FormattableString.Invariant($"Model{index}"), TypeAttributes.Public, typeof(PythonModel));
        foreach (var (position, parameter) in facts.Parameters.Index())
        {
            Declare(builder, parameter, position);
        }

        var type = builder.CreateType();
        if (Declaration.Of(type).CountBy(declared => declared.Key).FirstOrDefault(key => key.Value > 1).Key is { } twice)
        {
            throw new RefusalException($"two parameters of '{facts.Name}' would both be '{twice}' in a scenario. Rename one.");
        }

        return type;
    }

    private static void Declare(TypeBuilder type, PythonParameter parameter, int position)
    {
        var words = parameter.Name.Split('_', StringSplitOptions.RemoveEmptyEntries);
        var name = string.Concat(words.Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
        var property = type.DefineProperty(name, PropertyAttributes.None, typeof(double), null);
        property.SetGetMethod(Forward(type, $"get_{name}", nameof(PythonModel.ValueAt), position));
        property.SetSetMethod(Forward(type, $"set_{name}", nameof(PythonModel.SetValueAt), position));

        (string Name, object Value)[] facts =
        [
            (nameof(ParameterAttribute.Unit), parameter.Unit),
            (nameof(ParameterAttribute.Min), PythonParameter.Number(parameter.Min)),
            (nameof(ParameterAttribute.Max), PythonParameter.Number(parameter.Max)),
            (nameof(ParameterAttribute.Fitted), parameter.Fitted),
        ];
        property.SetCustomAttribute(new(
            typeof(ParameterAttribute).GetConstructors()[0],
            [parameter.Summary],
            Array.ConvertAll(facts, fact => typeof(ParameterAttribute).GetProperty(fact.Name)!),
            Array.ConvertAll(facts, fact => fact.Value)));
    }

    /// <summary>
    /// An accessor that calls a method of the base with the parameter's position, and with the value if it takes one.
    /// </summary>
    private static MethodBuilder Forward(TypeBuilder type, string name, string target, int position)
    {
        var method = typeof(PythonModel).GetMethod(target)!;
        var sets = method.ReturnType == typeof(void);
        var accessor = type.DefineMethod(name, Accessor, method.ReturnType, sets ? [typeof(double)] : []);
        var code = accessor.GetILGenerator();
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Ldc_I4, position);
        if (sets)
        {
            code.Emit(OpCodes.Ldarg_1);
        }

        code.Emit(OpCodes.Call, method);
        code.Emit(OpCodes.Ret);
        return accessor;
    }
}
