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

    public bool IsRequired => Member.IsDefined(typeof(RequiredMemberAttribute));

    public static IReadOnlyList<Declaration> Of(Type type) => Known.GetOrAdd(type, Find);

    public static string KeyOf(MemberInfo member) => JsonNamingPolicy.CamelCase.ConvertName(member.Name.TrimStart('_'));

    private static Declaration[] Find(Type type) =>
        [.. from member in type.GetMembers(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            let facts = member.GetCustomAttribute<ParameterAttribute>()
            where facts is not null
            orderby member.DeclaringType != type, member.MetadataToken
            select new Declaration(KeyOf(member), member, facts)];
}
