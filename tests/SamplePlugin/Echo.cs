using PiHarness;

namespace SamplePlugin;

[Plugin("echo", "Measures the number that it was given")]
public sealed class Echo : ISensor
{
    [Parameter("Any number")]
    public double Value { get; init; }

    public void Attach(IRig rig) => rig.Measure(rig.Name, initial: Value);

    public void Step(Agents agents)
    {
    }
}
