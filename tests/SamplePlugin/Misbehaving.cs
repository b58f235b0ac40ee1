using PiHarness;

namespace SamplePlugin;

[Plugin("unruly", "A model that does what no plugin should, when it is told to")]
public sealed class Unruly : IController
{
    [Parameter("exit, hang, overflow, fail-fast, throw-elsewhere, cancel, print or read")]
    public string Does { get; init; } = "nothing";

    [Parameter("attach or step")]
    public string When { get; init; } = "step";

    public void Attach(IRig rig) => Act("attach");

    public void Step(Agents agents) => Act("step");

    private static int Deeper(int depth) => depth < 0 ? 0 : 1 + Deeper(depth + 1);

    internal void Act(string moment)
    {
        switch (moment == When ? Does : "")
        {
            case "exit":
                Environment.Exit(0);
                break;
            case "hang":
                Console.WriteLine("hanging");
                SpinWait.SpinUntil(() => false);
                break;
            case "overflow":
                Deeper(0);
                break;
            case "fail-fast":
                Environment.FailFast("gave up");
                break;
            case "throw-elsewhere":
                var thread = new Thread(() => throw new InvalidOperationException("broke on another thread"));
                thread.Start();
                thread.Join();
                break;
            case "cancel":
                throw new TaskCanceledException("a download timed out");
            case "print":
                Console.WriteLine("a word from the plugin");
                break;
            case "read":
                Console.ReadLine();
                break;
        }
    }
}

[Plugin("unruly-odometer", "The same in a robot's driver")]
public sealed class UnrulyOdometer : IOdometer
{
    [Parameter("As for 'unruly'")]
    public string Does { get; init; } = "nothing";

    public void Begin(Drivetrain drivetrain) => new Unruly { Does = Does }.Act("step");

    public Pose? Update(double time, WheelCounts counts) => null;
}
