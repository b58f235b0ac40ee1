using PiHarness.Engine.Loop;
using PiHarness.Engine.Populations;

namespace PiHarness.Engine.Protocols;

/// <summary>Finds the steps that an agent cannot take, before any trial is run.</summary>
internal sealed class Applicability(Bench bench, Memory memory, double secondsInStep)
{
    /// <summary>A model out of sight is called in each step, at some tens of microseconds a call.</summary>
    private const double MaxUnseenSteps = 1e6;

    /// <summary>Whether all that the controller carries from step to step can be read and written.</summary>
    public bool SeesController => Keeper(part => part == WatchedValue.ControllerKey) is null;

    /// <exception cref="MisfitException">There is such a step.</exception>
    public void Check(Protocol protocol)
    {
        if (Keeper(part => part == "body") is { } body)
        {
            throw protocol.Steps[0]
                .Refusal($"the body '{body}' keeps its own place, and cannot be led. Use 'ideal' or 'inertial'.");
        }

        foreach (var step in protocol.InThisLoop.Append(protocol.Change).OfType<ProtocolStep>())
        {
            if (WhyNot(step) is { } reason)
            {
                throw step.Refusal(reason);
            }
        }
    }

    private string? WhyNot(ProtocolStep step) => step.Kind switch
    {
        StepKind.Odometer when !bench.IsSensed(Signals.Speed) => "the agent has no sensor of speed.",
        StepKind.TurnCue when !bench.IsSensed(Signals.Heading) && !bench.IsSensed(Signals.HeadingCos) =>
            "the agent has no compass.",
        StepKind.Shrink or StepKind.Shake when !SeesController => OutOfSight(WatchedValue.ControllerKey),
        StepKind.Shrink or StepKind.Shake when !memory.IsKnown =>
            "the model does not say what holds its home vector. Name those signals, cells or links under 'memory'.",
        StepKind.Hold when !SeesController && step.Values[0] / secondsInStep > MaxUnseenSteps && bench.LongestStepAtRest == 0 =>
            "a hold of over a million steps is cut short only once the model is seen to rest, and "
            + $"{OutOfSight(WatchedValue.ControllerKey)}",
        StepKind.Set or StepKind.Lesion when Keeper(IsOfAgent) is { } keeper =>
            $"'{keeper}' keeps its state where a protocol cannot reach it.",
        StepKind.Set or StepKind.Lesion when bench.HasDelays => "what is under way on a delayed link would be lost.",
        _ => null,
    };

    private static bool IsOfAgent(string part) => part is not ("task" or CircuitPart.Key);

    private string OutOfSight(string key) => $"'{Keeper(part => part == key)}' keeps its state where a protocol cannot reach it.";

    private string? Keeper(Func<string, bool> isPart) => bench.KeepersOfState.FirstOrDefault(keeper => isPart(keeper.Key)).Value;
}
