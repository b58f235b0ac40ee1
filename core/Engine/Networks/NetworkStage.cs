using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using PiHarness.Engine.Compilation;

namespace PiHarness.Engine.Networks;

/// <summary>
/// One layer of every network in flight, as flat lists of addresses: first all sums, then each rule over all its units.
/// The loops are as long for eight different topologies as for one, so the processor always has independent work.
/// </summary>
internal sealed unsafe class NetworkStage
{
    private readonly List<Product> _lone = [];
    private readonly List<Target> _targets = [];
    private readonly List<Term> _terms = [];
    private readonly KernelBatches _units = new();

    public void Clear()
    {
        _lone.Clear();
        _targets.Clear();
        _terms.Clear();
        _units.Clear();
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

    public void AddUnit(Kernel rule, Lanes* slots, Lanes* frame) => _units.Add(rule, slots, frame);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Step()
    {
        foreach (ref readonly var product in CollectionsMarshal.AsSpan(_lone))
        {
            *product.Sum = new(product.Term.Weight->Raw * product.Term.Source->Raw);
        }

        fixed (Term* first = CollectionsMarshal.AsSpan(_terms))
        {
            var term = first;
            foreach (ref readonly var target in CollectionsMarshal.AsSpan(_targets))
            {
                var end = term + target.Terms;
                var sum = Vector512.FusedMultiplyAdd(
                    term[1].Weight->Raw, term[1].Source->Raw, term->Weight->Raw * term->Source->Raw);
                for (term += 2; term < end; term++)
                {
                    sum = Vector512.FusedMultiplyAdd(term->Weight->Raw, term->Source->Raw, sum);
                }

                *target.Sum = new(sum);
            }
        }

        _units.Run();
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
