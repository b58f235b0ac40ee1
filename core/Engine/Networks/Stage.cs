using System.Runtime.InteropServices;
using PiHarness.Engine.Randomness;

namespace PiHarness.Engine.Networks;

/// <summary>
/// One layer of every network in flight, as flat lists of addresses: first all sums, then each rule over all its units.
/// The loops are as long for eight different topologies as for one, so the processor always has independent work.
/// </summary>
internal sealed unsafe class Stage
{
    private readonly List<Product> _lone = [];
    private readonly List<Target> _targets = [];
    private readonly List<Term> _terms = [];
    private readonly List<(Rule Rule, List<Unit> Units)> _rules = [];

    public void Clear()
    {
        _lone.Clear();
        _targets.Clear();
        _terms.Clear();
        _rules.ForEach(rule => rule.Units.Clear());
    }

    public void AddSum(Lanes* target, ReadOnlySpan<Term> terms)
    {
        if (terms.Length == 1)
        {
            _lone.Add(new(target, terms[0]));
            return;
        }

        _targets.Add(new(target, terms.Length));
        _terms.AddRange(terms);
    }

    public void AddUnit(Rule rule, Unit unit)
    {
        foreach (var (known, units) in _rules)
        {
            if (known == rule)
            {
                units.Add(unit);
                return;
            }
        }

        _rules.Add((rule, [unit]));
    }

    public void Step()
    {
        foreach (ref readonly var product in CollectionsMarshal.AsSpan(_lone))
        {
            *product.Sum = *product.Term.Weight * *product.Term.Source;
        }

        fixed (Term* first = CollectionsMarshal.AsSpan(_terms))
        {
            var term = first;
            foreach (ref readonly var target in CollectionsMarshal.AsSpan(_targets))
            {
                var end = term + target.Terms;
                var sum = Maths.MultiplyAdd(*term[1].Weight, *term[1].Source, *term->Weight * *term->Source);
                for (term += 2; term < end; term++)
                {
                    sum = Maths.MultiplyAdd(*term->Weight, *term->Source, sum);
                }

                *target.Sum = sum;
            }
        }

        foreach (var (rule, units) in CollectionsMarshal.AsSpan(_rules))
        {
            rule.Step(CollectionsMarshal.AsSpan(units));
        }
    }

    /// <summary>Adds noise to each unit's output, from the counter in its spare slot.</summary>
    public void Disturb(double size)
    {
        foreach (var (_, units) in CollectionsMarshal.AsSpan(_rules))
        {
            foreach (var unit in CollectionsMarshal.AsSpan(units))
            {
                unit.Slots[Rule.OutputSlot] += size * WideRandom.Uniform(ref unit.Slots[Rule.SpareSlot]);
            }
        }
    }

    internal readonly struct Term(Lanes* weight, Lanes* source)
    {
        public readonly Lanes* Weight = weight;
        public readonly Lanes* Source = source;
    }

    private readonly struct Product(Lanes* sum, Term term)
    {
        public readonly Lanes* Sum = sum;
        public readonly Term Term = term;
    }

    private readonly struct Target(Lanes* sum, nint terms)
    {
        public readonly Lanes* Sum = sum;
        public readonly nint Terms = terms;
    }
}
