namespace PiHarness.Engine.Passes;

/// <summary>Takes the steps of several parts in turn, on one frame.</summary>
internal abstract unsafe class PartStepper : Stepper
{
    private Action<Mask, Action<Agent>> _when = (_, _) => { };
    private string _plugin = "";

    /// <summary>The agents' signals, or stand-ins for them.</summary>
    public abstract Lanes* Frame { get; }

    /// <param name="when">What <see cref="Agents.When"/> is to do for this part.</param>
    public void Step(Named<IPart> part, Action<Mask, Action<Agent>> when)
    {
        (_plugin, _when) = (part.Name, when);
        part.Instance.Step(new(Frame, this));
    }

    public override void When(Mask due, Action<Agent> handle) => _when(due, handle);

    public override void Call(Action<ReadOnlySpan<Agent>> method) => Run(new CallPass(_plugin, method));

    /// <summary>Puts a pass at this point of the step.</summary>
    public abstract void Run(Pass pass);
}
