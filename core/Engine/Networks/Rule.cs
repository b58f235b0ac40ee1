using System.Reflection;
using System.Runtime.CompilerServices;

namespace PiHarness.Engine.Networks;

/// <summary>A cell or link rule, with a loop that the runtime has specialised for its struct.</summary>
public abstract unsafe class Rule
{
    /// <summary>A unit's memory starts with its input and output, and one spare vector. The rule's fields follow.</summary>
    internal const int InputSlot = 0, OutputSlot = 1, SpareSlot = 2, FirstFieldSlot = 3;

    public static Rule Fixed { get; } = Of("fixed", typeof(FixedLink));

    public string Name { get; private set; } = "";

    public Type Type { get; private set; } = typeof(void);

    public IReadOnlyList<Declaration> Parameters => Declaration.Of(Type);

    public bool IsCell => typeof(ICellRule).IsAssignableFrom(Type);

    internal bool IsModulated { get; private set; }

    internal bool IsPlastic { get; private set; }

    /// <summary>In the order in which they lie in memory.</summary>
    internal RuleField[] Fields { get; private set; } = [];

    /// <exception cref="RefusalException">The type is not a struct of lanes.</exception>
    public static Rule Of(string name, Type type)
    {
        var fields = type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic);
        var parameters = Declaration.Of(type);
        if (!type.IsValueType || fields.Any(field => field.FieldType != typeof(Lanes)) || parameters.Any(p => p.Member is not FieldInfo))
        {
            throw new RefusalException($"{type.Name} must be a struct whose parameters and state are all fields of type Lanes.");
        }

        bool Is<T>() => typeof(T).IsAssignableFrom(type);
        if (new[] { Is<ICellRule>(), Is<IModulatedLinkRule>(), Is<IPlasticLinkRule>() }.Count(fits => fits) > 1
            || Is<ICellRule>() == Is<ILinkRule>())
        {
            throw new RefusalException($"{type.Name} must implement exactly one of the contracts for a cell or a link.");
        }

        if (Is<ILinkRule>() && parameters.All(parameter => parameter.Key != Link.Weight))
        {
            throw new RefusalException($"{type.Name} is a link rule, and needs a parameter named Weight.");
        }

        var loop = Is<ICellRule>() ? typeof(CellLoop<>)
            : Is<IModulatedLinkRule>() ? typeof(ModulatedLinkLoop<>)
            : Is<IPlasticLinkRule>() ? typeof(PlasticLinkLoop<>)
            : typeof(LinkLoop<>);
        var rule = (Rule)Activator.CreateInstance(loop.MakeGenericType(type))!;
        (rule.Name, rule.Type, rule.IsModulated, rule.IsPlastic) = (name, type, Is<IModulatedLinkRule>(), Is<IPlasticLinkRule>());
        rule.Fields = [.. fields.OrderBy(rule.SlotOf).Select(field => new RuleField(Declaration.KeyOf(field), field.GetCustomAttribute<ParameterAttribute>()))];
        return rule;
    }

    /// <summary>Starts a rule whose fields hold the given values, leaves its state there, and returns its first output.</summary>
    internal abstract double Start(Span<double> fields);

    internal abstract void Step(ReadOnlySpan<Unit> units);

    private protected abstract int SlotOf(FieldInfo field);

    private abstract class Loop<T> : Rule
        where T : unmanaged
    {
        internal override double Start(Span<double> fields)
        {
            var rule = default(T);
            var slots = (Lanes*)&rule;
            for (var slot = 0; slot < fields.Length; slot++)
            {
                slots[slot] = fields[slot];
            }

            var output = Start(ref rule);
            for (var slot = 0; slot < fields.Length; slot++)
            {
                fields[slot] = *(double*)(slots + slot);
            }

            return output[0];
        }

        protected abstract Lanes Start(ref T rule);

        /// <summary>The runtime chooses the layout, so mark the field and see where the mark lands.</summary>
        private protected override int SlotOf(FieldInfo field)
        {
            object boxed = default(T);
            field.SetValue(boxed, (Lanes)1);
            var marked = (T)boxed;
            return new Span<double>(&marked, sizeof(T) / sizeof(double)).IndexOf(1) / Lanes.Count;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        protected static ref T State(Unit unit) => ref *(T*)(unit.Slots + FirstFieldSlot);
    }

    private sealed class CellLoop<T> : Loop<T>
        where T : unmanaged, ICellRule
    {
        protected override Lanes Start(ref T rule) => rule.Start();

        internal override void Step(ReadOnlySpan<Unit> units)
        {
            foreach (var unit in units)
            {
                unit.Slots[OutputSlot] = State(unit).Step(unit.Slots[InputSlot], *unit.Elapsed);
            }
        }
    }

    private class LinkLoop<T> : Loop<T>
        where T : unmanaged, ILinkRule
    {
        protected override Lanes Start(ref T rule) => rule.Start();

        internal override void Step(ReadOnlySpan<Unit> units)
        {
        }
    }

    private sealed class ModulatedLinkLoop<T> : LinkLoop<T>
        where T : unmanaged, IModulatedLinkRule
    {
        internal override void Step(ReadOnlySpan<Unit> units)
        {
            foreach (var unit in units)
            {
                unit.Slots[OutputSlot] = State(unit).Step(unit.Slots[InputSlot], *unit.Elapsed);
            }
        }
    }

    private sealed class PlasticLinkLoop<T> : LinkLoop<T>
        where T : unmanaged, IPlasticLinkRule
    {
        internal override void Step(ReadOnlySpan<Unit> units)
        {
            foreach (var unit in units)
            {
                unit.Slots[OutputSlot] = State(unit).Step(unit.Slots[InputSlot], unit.Slots[SpareSlot], *unit.Elapsed);
            }
        }
    }
}

/// <param name="Facts">Null for state.</param>
internal sealed record RuleField(string Key, ParameterAttribute? Facts);

/// <summary>One cell or link of eight agents.</summary>
internal readonly unsafe struct Unit(Lanes* slots, Lanes* elapsed)
{
    public readonly Lanes* Slots = slots;
    public readonly Lanes* Elapsed = elapsed;
}
