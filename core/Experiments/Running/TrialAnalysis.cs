using PiHarness.Experiments.Specs;
using PiHarness.Experiments.Units;

namespace PiHarness.Experiments.Running;

/// <summary>
/// One analysis of trials, at work. If its table sums up all trials, as a fit does, further instances each see all but a part of
/// them, and the differences between their tables give the intervals.
/// </summary>
internal sealed class TrialAnalysis
{
    private readonly Named<ITrialAnalysis> _plugin;
    private readonly TapRecorder _experiment;
    private readonly List<(Named<ITrialAnalysis> Plugin, Table Table)> _parts = [];

    /// <exception cref="InputException">It does not fit the experiment.</exception>
    public TrialAnalysis(AnalysisSpec spec, IExperiment bench, Experiment experiment, bool withParts)
    {
        Named<ITrialAnalysis> Create() => experiment.Factory.Create<ITrialAnalysis>(spec.Plugin, experiment.Tables);
        (Name, _plugin, _experiment) = (spec.Name, Create(), new(bench));
        try
        {
            Table = Begin(_plugin);
            var parts = withParts && !Table.Has("trial") && experiment.Spec.Trials >= TrialChecks.Parts ? TrialChecks.Parts : 0;
            _parts.AddRange(Enumerable.Range(0, parts).Select(_ => Create()).Select(plugin => (plugin, Begin(plugin))));
        }
        catch (MisfitException misfit)
        {
            throw spec.Plugin.Name.Place.Error(misfit.Message);
        }

        Growth = Table.Has("trial")
            ? new(Math.Min(experiment.Spec.Trials, _experiment.Traced ?? int.MaxValue), _experiment.Traced > 0)
            : null;
    }

    public string Name { get; }

    /// <summary>It has no rows until the trials have run.</summary>
    public Table Table { get; }

    /// <summary>Null if its table sums up all trials.</summary>
    public TableGrowth? Growth { get; }

    /// <summary>Empty if there are none, or if the analysis could not do without some trial.</summary>
    public IReadOnlyList<Table> Parts => _parts.ConvertAll(part => part.Table);

    public void Add(TrialRecord record)
    {
        _plugin.Call(plugin => plugin.Add(record, Table));
        InParts((plugin, table) => plugin.Add(record, table), but: record.Index % TrialChecks.Parts);
    }

    public void Finish()
    {
        _plugin.Call(plugin => plugin.Finish(Table));
        InParts((plugin, table) => plugin.Finish(table), but: -1);
    }

    private Table Begin(Named<ITrialAnalysis> plugin)
    {
        Table? table = null;
        _experiment.Rewind();
        plugin.SetUp(instance => table = new(instance.Begin(_experiment)));
        return table!;
    }

    private void InParts(Action<ITrialAnalysis, Table> work, int but)
    {
        try
        {
            for (var part = 0; part < _parts.Count; part++)
            {
                if (part != but && _parts[part] is var (plugin, table))
                {
                    plugin.Call(instance => work(instance, table));
                }
            }
        }
        catch (PluginException)
        {
            _parts.Clear();
        }
    }

    /// <summary>Gives every instance the traces that the first asked for, so that each is sampled once.</summary>
    private sealed class TapRecorder(IExperiment bench) : IExperiment
    {
        private readonly List<Tap> _taps = [];
        private int _next;

        /// <summary>The most trials that any of them covers.</summary>
        public int? Traced { get; private set; }

        public double Step => bench.Step;

        public IReadOnlyList<Port> Inputs => bench.Inputs;

        public Network? Network => bench.Network;

        public Genome? Genome => bench.Genome;

        public IReadOnlyList<string> States => bench.States;

        public IReadOnlyList<string> Traceable => bench.Traceable;

        public IReadOnlyList<string> MainMeasures => bench.MainMeasures;

        public StreamKey Key => bench.Key;

        public void Rewind() => _next = 0;

        public Measure Measure(string name) => bench.Measure(name);

        public IReadOnlyList<Port> Cells(string name) => bench.Cells(name);

        public Tap Trace(IReadOnlyList<string> signals, int every = 1, int trials = int.MaxValue) =>
            Once(() => bench.Trace(signals, every, trials), trials);

        public Tap Sum(IReadOnlyList<string> signals, int every, int trials = int.MaxValue) =>
            Once(() => bench.Sum(signals, every, trials), trials);

        private Tap Once(Func<Tap> ask, int trials)
        {
            if (_next == _taps.Count)
            {
                _taps.Add(ask());
                Traced = Math.Max(Traced ?? 0, trials);
            }

            return _taps[_next++];
        }
    }
}
