namespace PiHarness.Plugins.Neurons;

[Plugin("straight-course", "A control that knows nothing: full speed, straight ahead")]
public sealed class StraightCourse : IController
{
    public void Attach(IRig rig)
    {
        rig.Write(Signals.Forward, initial: 1);
        rig.Write(Signals.Turn, initial: 0);
    }

    public void Step(Agents agents)
    {
    }
}
