namespace PiHarness.Engine.Loop;

/// <summary>
/// A task that handles its agent as an experimenter would: it changes what is sensed, and reaches into the controller.
/// </summary>
internal interface IHandlingTask : ITask
{
    /// <summary>Steps between the body and the sensors.</summary>
    IPart AfterBody { get; }

    /// <summary>The measures that a table of trials shows unasked.</summary>
    IReadOnlyList<string> MainMeasures { get; }

    /// <summary>Called once, when the loop is complete.</summary>
    /// <exception cref="MisfitException">The agent cannot take some step.</exception>
    void Meet(Bench bench, AgentStates states);

    /// <summary>Comes after every part, and the network, has been reset.</summary>
    void Begin(Agent agent, Trial trial);
}
