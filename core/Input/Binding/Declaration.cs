using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace PiHarness.Input.Binding;

/// <summary>One parameter, as its plugin declares it.</summary>
public sealed record Declaration(string Key, MemberInfo Member, ParameterAttribute Facts)
{
    private static readonly ConcurrentDictionary<Type, IReadOnlyList<Declaration>> Known = new();

    public Type Type => Member is PropertyInfo property ? property.PropertyType : ((FieldInfo)Member).FieldType;

    public bool IsRequired { get; } = Member.IsDefined(typeof(RequiredMemberAttribute));

    public static IReadOnlyList<Declaration> Of(Type type) => Known.GetOrAdd(type, Find);

    public static string KeyOf(MemberInfo member) => JsonNamingPolicy.CamelCase.ConvertName(member.Name.TrimStart('_'));

    /// <summary>What a rule's field holds once its struct has been made.</summary>
    public static double InitialValueOf(FieldInfo field) =>
        field.DeclaringType!.IsValueType && field.GetValue(Activator.CreateInstance(field.DeclaringType)) is Lanes lanes
            ? lanes[0]
            : 0;

    private static Declaration[] Find(Type type) =>
        [.. from member in type.GetMembers(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            let facts = member.GetCustomAttribute<ParameterAttribute>()
            where facts is not null
            orderby member.DeclaringType != type, member.MetadataToken
            select new Declaration(KeyOf(member), member, member is FieldInfo field ? WithInitialiser(facts, field) : facts)];

    private static ParameterAttribute WithInitialiser(ParameterAttribute facts, FieldInfo field) => InitialValueOf(field) switch
    {
        0 => facts,
        var value when facts.Default != 0 && facts.Default != value => throw new RefusalException(
            $"{field.Name} has a Default and an initialiser, and they differ. Keep one."),
        var value => new(facts.Summary)
        {
            Unit = facts.Unit,
            Min = facts.Min,
            Max = facts.Max,
            Default = value,
            Evolvable = facts.Evolvable,
            Fitted = facts.Fitted,
            Role = facts.Role,
        },
    };
}
