using PiHarness.Engine.Evolution;
using PiHarness.Experiments.Units;

namespace PiHarness.Experiments.Running;

/// <summary>
/// A unit of work whose plugins have been made. <see cref="IPluginRunner"/> explains the three things it can do.
/// </summary>
internal interface IUnit
{
    UnitResult DryRun();

    /// <summary>A little of its work, which can be done again and again.</summary>
    Func<Effort> Sample(CancellationToken cancellation);

    UnitResult Run(UnitContext context, SpareThreads spare);
}
