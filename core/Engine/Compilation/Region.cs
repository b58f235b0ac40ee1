using System.Collections.ObjectModel;

namespace PiHarness.Engine.Compilation;

/// <summary>One step for eight agents, on the regions of memory that one row points to.</summary>
internal unsafe delegate void Equations(Lanes** regions);

/// <summary>A stretch of memory that equations work on. No two regions of a row overlap.</summary>
internal sealed record Region(int Slots)
{
    /// <summary>By slot: values that never change.</summary>
    public IReadOnlyDictionary<int, double> Constants { get; init; } = ReadOnlyDictionary<int, double>.Empty;

    /// <summary>Slots that nothing but the equations changes, unless <see cref="Kernel.Prepare"/> follows.</summary>
    public Predicate<int> IsSteady { get; init; } = _ => false;

    /// <summary>How many further slots lie free behind it, for values that are worked out ahead.</summary>
    public int Room { get; init; }
}
