namespace PiHarness;

/// <summary>
/// A part of the closed loop. In each step the body moves, the sensors read, the controller updates, and the task
/// takes stock. Parts meet only through named <see cref="Signals"/>.
/// </summary>
public interface IPart
{
    /// <summary>Called once: get signals from the rig, or throw a <see cref="RefusalException"/>.</summary>
    void Attach(IRig rig);

    /// <summary>
    /// A lane takes a new trial. Its signals already hold their initial values. The task is reset first, then the
    /// body, the sensors and the controller.
    /// </summary>
    void Reset(Agent agent, Trial trial)
    {
    }

    /// <summary>
    /// The equations of one step. The engine records them before the run and compiles them, so this method is not called
    /// in each step. Keep state in signals, choose with <see cref="Maths.Where"/>, and leave whatever needs an agent's
    /// actual numbers, or the world outside, to <see cref="Agents.When"/> or <see cref="Agents.Call"/>.
    /// </summary>
    void Step(Agents agents);
}

/// <summary>
/// The <c>sensor</c> kind: turns what the body reports into activations. Derive from <see cref="Sensor"/> to get noise.
/// </summary>
public interface ISensor : IPart;

/// <summary>The <c>neuron</c> kind, as a whole model: reads the sensors' ports and writes motor commands.</summary>
public interface IController : IPart
{
    /// <summary>Applies where it is chosen as a <c>model</c>, as by <c>predict</c>, <c>fit</c> and the leaderboard.</summary>
    ModelScale Scale => new();

    /// <summary>
    /// While the agent is held still, its equations hold over any <see cref="Signals.Elapsed"/> up to this, in its own units.
    /// A protocol can then hold it for days in a few steps.
    /// </summary>
    double LongestStepAtRest => 0;

    /// <summary>
    /// The signals that a protocol shrinks or shakes. The home vector must grow in proportion to their distance from their
    /// initial values. Without any, it takes those named <c>memory.*</c>.
    /// </summary>
    IReadOnlyList<string> Memory => [];
}

/// <summary>
/// The <c>hardware</c> kind: takes motor commands, and reports heading, speed, elapsed time and, where known, position.
/// </summary>
public interface IBody : IPart
{
    /// <summary>Whether it is a real machine, which is put back by hand after a trial. The host then runs only one.</summary>
    bool IsLive => false;
}

/// <summary>
/// The <c>task</c> kind: sets goals, takes measures, and ends each trial by setting <see cref="Signals.Running"/> to 0.
/// </summary>
public interface ITask : IPart
{
    /// <summary>
    /// If the trials take some given routes in turn, how many there are. Intervals then count the routes, and not their repeats.
    /// </summary>
    int Routes => 0;
}

/// <param name="Index">From 0.</param>
/// <param name="Count">The trials in this set, for a task that spreads them evenly.</param>
/// <param name="Key">The root of all randomness in the trial. Derive a stream by a name of your own.</param>
public readonly record struct Trial(int Index, int Count, StreamKey Key);
