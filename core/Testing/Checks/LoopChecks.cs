using PiHarness.Engine.Loop;
using PiHarness.Experiments.Specs;

namespace PiHarness.Testing.Checks;

/// <summary>
/// For whatever takes part in the closed loop. Each trial is a job of its own, so that it is the same in any company.
/// </summary>
internal class LoopChecks(Subject subject) : PluginChecks(subject)
{
    public const int Steps = 1500;

    /// <summary>More than one vector holds.</summary>
    private const int Trials = Lanes.Count + 2;
    private const int StepsOfEndlessTrial = 5_000_000;

    /// <summary>The smallest object has 24 bytes, and an event now and then may make one.</summary>
    private const double MaxBytesPerStep = 12;

    public override Outputs Perform(bool briefly = false) => new Loop(Subject, Steps, traced: true).Run(0, briefly ? 3 : Trials);

    public override Func<long> Work()
    {
        var loop = new Loop(Subject, Steps, traced: false, vectors: 0);
        return () => loop.Count(Subject.DrivesARobot ? Lanes.Count : 256);
    }

    public override Evidence Runs(Outputs sample) =>
        Subject.Entry.Is<ITask>() && !Subject.DrivesARobot
            && new Loop(Subject, StepsOfEndlessTrial, traced: false).Count(1) >= StepsOfEndlessTrial
            ? Evidence.Failed(
                $"a trial has not ended after {Wording.Count(StepsOfEndlessTrial, "step")}. Set Signals.Running to 0.")
            : base.Runs(sample);

    public override IEnumerable<NamedCheck> Checks()
    {
        var alone = new Lazy<Outputs>(() => OneByOne(() => new(Subject, Steps, traced: true)));
        var used = new Lazy<Loop>(() => new(Subject, Steps, traced: true));
        yield return new("lanes", Compares: true, () => Compare(
            Perform(),
            alone.Value,
            "a trial is the same alone as beside others.",
            "beside other agents, {0}, as it is alone. Keep each agent's state in a signal, or in an array by Agent.Lane."));
        yield return new("reset", Compares: true, () => Compare(
            OneByOne(() => used.Value),
            alone.Value,
            "a trial is the same in a used lane as in a new one.",
            "in a lane that has had a trial, {0}, as it is in a new one. Let Reset clear all that is kept outside signals."));
        yield return new("ranges", Compares: false, Ranges);
        yield return new("allocation", Compares: false, Allocation);
    }

    /// <summary>What a trial allocates once cancels between short trials and long ones.</summary>
    protected virtual Evidence Allocation()
    {
        if (Subject.DrivesARobot || !Subject.Entry.KeepsSameBits)
        {
            return new(CheckOutcome.Skipped, "each step here is a message to a robot or a process, which costs far more.");
        }

        (long Bytes, long Steps) Measure(int steps)
        {
            var loop = new Loop(Subject, steps, traced: false);
            loop.Count(Trials);
            var before = GC.GetAllocatedBytesForCurrentThread();
            var taken = loop.Count(Trials);
            return (GC.GetAllocatedBytesForCurrentThread() - before, taken);
        }

        var (brief, whole) = (Measure(1), Measure(Steps));
        var bytes = (double)(whole.Bytes - brief.Bytes) / Math.Max(whole.Steps - brief.Steps, 50 * Trials);
        return bytes > MaxBytesPerStep
            ? Evidence.Failed($"it allocates {Wording.Quantity(Math.Round(bytes))} bytes in each agent's step. "
                + "Make what a handler of When needs in Attach.")
            : Evidence.Passed("a step allocates nothing.");
    }

    private static Outputs OneByOne(Func<Loop> loop) =>
        new(Enumerable.Range(0, Trials).SelectMany(trial => loop().Run(trial, 1)));

    /// <summary>A running loop that watches the body, and all that the plugin writes.</summary>
    private sealed class Loop
    {
        private readonly Subject _subject;
        private readonly Simulation _simulation;
        private readonly Job _job;
        private readonly List<(string Name, Tap Tap, bool IsMeasure)> _taps = [];

        /// <param name="vectors">0 for as many as a run has.</param>
        public Loop(Subject subject, int steps, bool traced, int vectors = 2)
        {
            var bench = subject.NewBench(subject.NewSetup(steps) with { Vectors = vectors });
            var own = subject.Entry.IsRule ? bench.States.Select(state => (state, false)) : bench.SignalsOf(subject.Entry.Name);
            var body = bench.SignalsOf(subject.World.EntryOf("body")!.Name).Where(signal => signal.IsMeasure);
            foreach (var (name, isMeasure) in traced ? own.Concat(body).Distinct().ToList() : [])
            {
                _taps.Add((name, bench.Trace([name], every: 5), isMeasure));
            }

            (_subject, _simulation) = (subject, bench.Start());
            _job = new(bench.Network is { } network ? _simulation.Compile(network) : null, 1, Key);
        }

        public long Count(int trials)
        {
            var steps = 0L;
            _simulation.Run(_job with { Trials = trials }, record => steps += record.Steps, _subject.Cancellation);
            return steps;
        }

        public Outputs Run(int first, int count)
        {
            var records = new TrialRecord[count];
            _simulation.Run(
                [.. Enumerable.Range(first, count).Select(trial => _job with { Key = Key.Derive(trial) })],
                (job, record) => records[job] = record,
                _subject.Cancellation);
            return new(
                from record in records
                from tap in _taps
                let values = Enumerable.Range(0, record[tap.Tap].Count).Select(sample => record[tap.Tap][sample][0]).ToArray()
                select new Output(tap.Name, values) { MayLackValues = MayLackValues(tap.Name, tap.IsMeasure, values) });
        }

        /// <summary>A task's measure may be undefined, and a model in Python may have no readout.</summary>
        private bool MayLackValues(string signal, bool isMeasure, double[] values) => signal switch
        {
            Signals.X or Signals.Y or Signals.Heading => false,
            Signals.HomeX or Signals.HomeY => !_subject.Entry.KeepsSameBits && Array.TrueForAll(values, double.IsNaN),
            _ => isMeasure && _subject.Entry.Kind == PluginKind.Task,
        };
    }
}
