using System.Reflection;
using PiHarness.Engine.Compilation;
using PiHarness.Engine.Randomness;

namespace PiHarness.Engine.Networks;

/// <summary>A cell or link rule, as the engine calls it.</summary>
public abstract unsafe class Rule
{
    /// <summary>A unit's memory starts with its input and output, and one spare vector. The rule's fields follow.</summary>
    internal const int InputSlot = 0, OutputSlot = 1, SpareSlot = 2, FirstFieldSlot = 3;

    public static Rule Fixed { get; } = Of("fixed", typeof(FixedLink));

    public string Name { get; private set; } = "";

    public Type Type { get; private set; } = typeof(void);

    public IReadOnlyList<Declaration> Parameters => Declaration.Of(Type);

    public bool IsCell => typeof(ICellRule).IsAssignableFrom(Type);

    public bool IsModulated { get; private set; }

    public bool IsPlastic { get; private set; }

    /// <summary>Whether a scenario's state noise reaches any of its parameters.</summary>
    public bool HasInitialState { get; private set; }

    /// <summary>
    /// Where a plastic link finds the activity at its source. One that is modulated too needs its input for that sum.
    /// </summary>
    internal int PreSlot => IsModulated && IsPlastic ? FirstFieldSlot + Fields.Length : InputSlot;

    /// <summary>In the order in which they lie in memory.</summary>
    internal RuleField[] Fields { get; private set; } = [];

    public bool HasNoise => NoiseFields.Length > 0;

    public bool HasDelays => Array.Exists(Fields, each => each.Delay is not null);

    internal int[] NoiseFields => field ??= [.. Enumerable.Range(0, Fields.Length).Where(at => Fields[at].Noise is not null)];

    /// <summary>A unit's memory, and the room behind it for values that hold for a whole trial.</summary>
    internal Region Memory => field ??= new(Math.Max(FirstFieldSlot + Fields.Length, PreSlot + 1))
    {
        IsSteady = slot => slot >= FirstFieldSlot && slot != PreSlot,
        Room = Fields.Length,
    };

    /// <exception cref="RefusalException">The type is not a struct of lanes.</exception>
    public static Rule Of(string name, Type type)
    {
        var fields = type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic);
        var parameters = Declaration.Of(type);
        if (!type.IsValueType
            || fields.Any(field => field.FieldType != typeof(Lanes))
            || parameters.Any(p => p.Member is not FieldInfo))
        {
            throw new RefusalException($"{type.Name} must be a struct whose parameters and state are all fields of type Lanes.");
        }

        bool Is<T>() => typeof(T).IsAssignableFrom(type);
        if (Is<ICellRule>() == Is<ILinkRule>())
        {
            throw new RefusalException($"{type.Name} must be either a cell or a link.");
        }

        if (Is<ILinkRule>() && parameters.All(parameter => parameter.Key != Link.Weight))
        {
            throw new RefusalException($"{type.Name} is a link rule, and needs a parameter named Weight.");
        }

        var caller = Is<ICellRule>() ? typeof(CellCaller<>)
            : Is<IModulatedLinkRule>() && Is<IPlasticLinkRule>() ? typeof(ModulatedPlasticLinkCaller<>)
            : Is<IModulatedLinkRule>() ? typeof(ModulatedLinkCaller<>)
            : Is<IPlasticLinkRule>() ? typeof(PlasticLinkCaller<>)
            : typeof(LinkCaller<>);
        var rule = (Rule)Activator.CreateInstance(caller.MakeGenericType(type))!;
        (rule.Name, rule.Type, rule.IsModulated, rule.IsPlastic) = (name, type, Is<IModulatedLinkRule>(), Is<IPlasticLinkRule>());
        rule.Fields =
        [
            .. fields.OrderBy(rule.SlotOf)
                .Select(field => new RuleField(
                    Declaration.KeyOf(field),
                    parameters.FirstOrDefault(parameter => parameter.Member == field)?.Facts,
                    Declaration.InitialValueOf(field))
                {
                    TakesStateNoise = field.GetCustomAttribute<ParameterAttribute>()?.Role == ParameterRole.InitialState,
                    Noise = field.IsDefined(typeof(WhiteNoiseAttribute)) ? NoiseShape.Gaussian
                        : field.IsDefined(typeof(UniformNoiseAttribute)) ? NoiseShape.Uniform
                        : null,
                    Delay = field.GetCustomAttribute<DelayedInputAttribute>() is { By: var by }
                        ? parameters.FirstOrDefault(parameter => parameter.Member.Name == by && Is<ICellRule>())?.Key
                            ?? throw new RefusalException($"{field.Name} must be in a cell, and name one of its parameters.")
                        : null,
                }),
        ];
        rule.HasInitialState = Array.Exists(rule.Fields, field => field.TakesStateNoise);
        return rule;
    }

    /// <summary>This rule, where the parameters of these names count as starting values though they lack that role.</summary>
    public Rule TakingStateNoiseOn(IReadOnlyCollection<string> keys)
    {
        bool Gains(RuleField field) => field is { Facts: not null, TakesStateNoise: false } && keys.Contains(field.Key);
        if (!Array.Exists(Fields, Gains))
        {
            return this;
        }

        var rule = (Rule)MemberwiseClone();
        rule.Fields = Array.ConvertAll(Fields, field => Gains(field) ? field with { TakesStateNoise = true } : field);
        rule.HasInitialState = true;
        return rule;
    }

    /// <summary>Starts a rule whose fields hold the given values, leaves its state there, and returns its first output.</summary>
    internal abstract double Start(Span<double> fields);

    /// <summary>One step of the unit at <paramref name="slots"/>, which writes its state and output.</summary>
    /// <param name="ends">For a plastic link: the activity at its source and its target.</param>
    /// <param name="outputNoise">The half-width of the noise on a cell's output.</param>
    internal void Step(Lanes* slots, Lanes input, (Lanes Pre, Lanes Post) ends, Lanes dt, double outputNoise)
    {
        // Between steps, a field of noise holds the counter of its stream.
        var fields = slots + FirstFieldSlot;
        var counters = stackalloc Lanes[Fields.Length];
        foreach (var field in NoiseFields)
        {
            counters[field] = fields[field];
            fields[field] = Fields[field].Noise == NoiseShape.Gaussian
                ? WideRandom.Gaussian(ref counters[field])
                : WideRandom.Share(ref counters[field]);
        }

        var output = Step(fields, input, ends.Pre, ends.Post, dt);
        foreach (var field in NoiseFields)
        {
            fields[field] = counters[field];
        }

        slots[OutputSlot] = IsCell && outputNoise > 0 ? output + outputNoise * WideRandom.Uniform(ref slots[SpareSlot]) : output;
    }

    private protected abstract Lanes Step(Lanes* fields, Lanes input, Lanes pre, Lanes post, Lanes dt);

    private protected abstract int SlotOf(FieldInfo field);

    private abstract class Caller<T> : Rule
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

            Lanes output;
            try
            {
                using var call = PluginCalls.Enter(Name);
                output = Start(ref rule);
            }
            catch (Exception error) when (PluginException.IsUnexplained(error))
            {
                throw PluginException.From(Name, error);
            }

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
    }

    private sealed class CellCaller<T> : Caller<T>
        where T : unmanaged, ICellRule
    {
        protected override Lanes Start(ref T rule) => rule.Start();

        private protected override Lanes Step(Lanes* fields, Lanes input, Lanes pre, Lanes post, Lanes dt) =>
            ((T*)fields)->Step(input, dt);
    }

    private class LinkCaller<T> : Caller<T>
        where T : unmanaged, ILinkRule
    {
        protected override Lanes Start(ref T rule) => rule.Start();

        private protected override Lanes Step(Lanes* fields, Lanes input, Lanes pre, Lanes post, Lanes dt) =>
            throw new InvalidOperationException("A fixed link takes no step.");
    }

    private sealed class ModulatedLinkCaller<T> : LinkCaller<T>
        where T : unmanaged, IModulatedLinkRule
    {
        private protected override Lanes Step(Lanes* fields, Lanes input, Lanes pre, Lanes post, Lanes dt) =>
            ((T*)fields)->Step(input, dt);
    }

    private sealed class PlasticLinkCaller<T> : LinkCaller<T>
        where T : unmanaged, IPlasticLinkRule
    {
        private protected override Lanes Step(Lanes* fields, Lanes input, Lanes pre, Lanes post, Lanes dt) =>
            ((T*)fields)->Step(pre, post, dt);
    }

    private sealed class ModulatedPlasticLinkCaller<T> : LinkCaller<T>
        where T : unmanaged, IModulatedLinkRule, IPlasticLinkRule
    {
        private protected override Lanes Step(Lanes* fields, Lanes input, Lanes pre, Lanes post, Lanes dt)
        {
            ((T*)fields)->Step(input, dt);
            return ((T*)fields)->Step(pre, post, dt);
        }
    }
}
