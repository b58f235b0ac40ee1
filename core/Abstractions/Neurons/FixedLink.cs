using System.Diagnostics.CodeAnalysis;

namespace PiHarness;

/// <summary>The link rule that applies where no plugin gives one.</summary>
[SuppressMessage("Design", "CA1051", Justification = "The engine fills a rule's fields lane by lane.")]
public struct FixedLink : ILinkRule
{
    [Parameter("Weight of a link", Min = -1000, Max = 1000, Evolvable = true)]
    public Lanes Weight;

    public readonly Lanes Start() => Weight;
}
