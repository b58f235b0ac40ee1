using BenchmarkDotNet.Attributes;
using PiHarness.Engine.Loop;

namespace PiHarness.Benchmarks;

/// <summary>
/// Each function for one value: in a compiled step, with all that a step costs besides, and from the runtime's library.
/// </summary>
[MemoryDiagnoser]
public class Kernels
{
    private const int Agents = 32, Steps = 10_000;

    private static readonly Dictionary<string, (Func<Lanes, Lanes> Ours, Func<double, double> Library)> Functions = new()
    {
        ["Sigmoid"] = (Maths.Sigmoid, x => 1 / (1 + Math.Exp(-x))),
        ["Exp"] = (Maths.Exp, Math.Exp),
        ["Log"] = (Maths.Log, Math.Log),
        ["SinCos"] = (x => Maths.Sin(x) + Maths.Cos(x), x => Math.SinCos(x) is var (sin, cos) ? sin + cos : 0),
        ["Atan2"] = (x => Maths.Atan2(x, 0.3), x => Math.Atan2(x, 0.3)),
    };

    private Simulation? _simulation;

    public static IEnumerable<string> Names => Functions.Keys;

    [ParamsSource(nameof(Names))]
    public string Function { get; set; } = "";

    [GlobalSetup]
    public void Compile()
    {
        var task = new FunctionTask(Functions[Function].Ours);
        _simulation = new Bench(new() { Step = 1, Task = new("task", task), Body = new("none", new NoBody()) }).Start();
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Agents * Steps)]
    public double Library()
    {
        var (function, sum) = (Functions[Function].Library, 0.0);
        for (var call = 1; call <= Agents * Steps; call++)
        {
            sum += function(call * (1.0 / (Agents * Steps)));
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Agents * Steps)]
    public void Compiled() => _simulation!.Run(new Job(null, Agents, default), _ => { });

    private sealed class FunctionTask(Func<Lanes, Lanes> function) : ITask
    {
        private Signal _running, _x, _sum;

        public void Attach(IRig rig) => (_running, _x, _sum) = (rig.Read(Signals.Running), rig.State(), rig.Measure("sum"));

        public void Step(Agents agents)
        {
            agents[_sum] += function(agents[_x] += 1.0 / Steps);
            agents[_running] = Maths.Where(agents[_x] < 1, 1, 0);
        }
    }

    private sealed class NoBody : IBody
    {
        public void Attach(IRig rig)
        {
        }

        public void Step(Agents agents)
        {
        }
    }
}
