using PiHarness.Robots.Cleaning;
using PiHarness.Robots.Reading;

namespace PiHarness.Robots.Checks;

/// <summary>The motion that a robot was told to make.</summary>
internal static class CommandedMotion
{
    /// <returns>Its totals at the wheels' times. Null if nothing was commanded.</returns>
    public static Travel? Of(CleanedTrace trace)
    {
        if (trace.Raw[SignalKind.Commands] is not { } raw)
        {
            return null;
        }

        // Commands come when they will, so their times are not checked.
        var latest = double.NegativeInfinity;
        var commands = raw.Samples.Select(command => command with { Time = command.Time * trace.TimeScale })
            .Where(command => command.IsSane && command.Time >= latest && (latest = command.Time) is var _).ToSpool();
        if (commands.All(command => command.Largest == 0))
        {
            raw.Excuse = "it commands no motion";
            return null;
        }

        var (wheels, stale) = (trace.Ticks, new FaultyPeriods());
        commands.Add(commands[^1] with { Time = Math.Max(latest, wheels.Samples[^1].Time) });
        stale.Add(double.NegativeInfinity, commands[0].Time);
        foreach (var (before, after) in commands.Steps()
            .Where(step => step.After.Time - step.Before.Time > trace.Raw.CommandsHold))
        {
            stale.Add(before.Time + trace.Raw.CommandsHold, after.Time);
        }

        var held = new Travel(commands.Totals((before, after) => default(Sample).Plus(before, after.Time - before.Time)),
            wheels.Interval, stale);
        return new(wheels.Samples.Select(sample => held.At(sample.Time)).ToSpool(), wheels.Interval, stale);
    }
}
