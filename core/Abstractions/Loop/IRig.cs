namespace PiHarness;

/// <summary>
/// What a part is wired to. The host implements it, and refuses a loop in which a signal has no writer, or two.
/// </summary>
public interface IRig
{
    /// <summary>The part's key in the scenario, such as "compass". A sensor names its ports after it.</summary>
    string Name { get; }

    /// <summary>The time step. A body may take a shorter one: integrate with <see cref="Signals.Elapsed"/>.</summary>
    double Step { get; }

    /// <summary>The units of the loop, for a task that is given metres and seconds.</summary>
    ModelScale Scale { get; }

    /// <summary>How many agents can be in flight.</summary>
    int LaneCount { get; }

    /// <summary>The sensors' ports. Complete by the time the controller is attached.</summary>
    IReadOnlyList<Port> Inputs { get; }

    /// <summary>A signal that another part must write.</summary>
    Signal Read(string name);

    /// <summary>A signal that another part may write.</summary>
    Signal Read(string name, double otherwise);

    /// <summary>
    /// A signal that this part writes, and that other parts and analyses may read. Each trial starts it at
    /// <paramref name="initial"/>.
    /// </summary>
    Signal Write(string name, double initial = 0);

    /// <summary>As <see cref="Write"/>, and its last value goes into the trial's record.</summary>
    /// <param name="unit">"%" marks a flag, or a share from 0 to 1.</param>
    Signal Measure(string name, string unit = "", double initial = 0);

    /// <summary>A signal for this part alone.</summary>
    Signal State(double initial = 0);

    /// <summary>A signal that the host keeps filled with noise. The numbers depend on the trial and this name alone.</summary>
    Signal Noise(string name, Noise noise);

    /// <summary>As <see cref="Write"/>, for the signals NAME.0, NAME.1 and so on: one for each initial value.</summary>
    SignalArray WriteArray(string name, IReadOnlyList<double> initial);

    /// <summary>As <see cref="State"/>. It also serves for a parameter that differs from cell to cell.</summary>
    SignalArray StateArray(IReadOnlyList<double> initial);

    /// <summary>As <see cref="Noise"/>, under the names NAME.0, NAME.1 and so on.</summary>
    SignalArray NoiseArray(string name, int count, Noise noise);

    /// <summary>A sensor's output, which networks may take as an input.</summary>
    Signal Input(Port port);

    /// <summary>A command that networks may drive.</summary>
    Signal Motor(Port port, double otherwise = 0);

    /// <summary>
    /// A setting of a port, such as its preferred direction, that a network may change through <see cref="Network.Tunings"/>.
    /// </summary>
    Signal Tuning(string port, double otherwise);

    /// <summary>Whether a task, body or sensor attached before this part writes the signal.</summary>
    bool Has(string name);
}

/// <summary>An input or output of the controller.</summary>
public sealed record Port(string Name)
{
    /// <summary>The port on the other side of the body. Null for one on the midline.</summary>
    public string? Mirror { get; init; }

    /// <summary>A compass cell's preferred direction, in radians.</summary>
    public double? Direction { get; init; }
}
