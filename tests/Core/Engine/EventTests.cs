using PiHarness.Engine;
using PiHarness.Engine.Loop;

namespace PiHarness.Core.Tests.Engine;

public sealed class EventTests
{
    /// <summary>A robot moves in its handler, and its task must see that move in the same step.</summary>
    [Fact]
    public void Events_of_one_step_are_handled_in_the_order_of_the_parts_with_the_task_last()
    {
        List<string> handled = [];
        var setup = ExperimentOf(Turntable).NewSetup() with
        {
            Sensors = new Dictionary<string, Named<ISensor>> { ["s"] = new("sensor", new Noting("sensor", handled)) },
            Controller = new("model", new Noting("model", handled)),
            Task = new("task", new Noting("task", handled)),
        };

        new Bench(setup).Records(1);

        Assert.Equal(["sensor", "model", "task"], handled);
    }

    private sealed class Noting(string name, List<string> handled) : ISensor, IController, ITask
    {
        private Signal time, running;

        public void Attach(IRig rig) =>
            (time, running) = (rig.Read(Signals.Time), rig.Read(Signals.Running));

        public void Step(Agents agents) => agents.When(agents[time] >= 0, agent =>
        {
            handled.Add(name);
            if (name == "task")
            {
                agent[running] = 0;
            }
        });
    }
}
