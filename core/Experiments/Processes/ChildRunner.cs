using CliWrap;
using PiHarness.Experiments.Specs;
using PiHarness.Experiments.Units;

namespace PiHarness.Experiments.Processes;

/// <summary>
/// Runs plugins in a child process, so that one which exits, crashes or hangs fails its own work alone. All calls share one
/// process, and with it the compiled code. If that dies under several, each is made again in a process of its own.
/// </summary>
public sealed class ChildRunner : IPluginRunner, IDisposable
{
    private readonly Func<PluginProcess> _start;
    private readonly Action<string> _print;
    private readonly CancellationToken _interruption;
    private readonly Lock _turn = new();
    private PluginProcess _shared;

    /// <param name="program">Runs a <see cref="PluginServer"/>, given the name of its pipe as a last argument.</param>
    /// <param name="print">Takes each line that a plugin prints.</param>
    /// <param name="interruption">Ends any call, though it has no cancellation of its own.</param>
    public ChildRunner(string program, IReadOnlyList<string> arguments, Action<string> print, CancellationToken interruption)
    {
        _interruption = interruption;
        (_start, _print) = (() => new(pipe => Cli.Wrap(program).WithArguments([.. arguments, pipe]), print), print);
        _shared = _start();
        try
        {
            Plugins = Call<bool, PluginList>(
                nameof(Plugins), () => true, "a plugin that was being loaded", cancellation: interruption);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public PluginList Plugins { get; }

    public PluginDetails Describe(PluginInfo plugin) =>
        Call<PluginInfo, PluginDetails>(nameof(Describe), () => plugin, $"the plugin '{plugin.Name}'");

    public Manifest Check(ExperimentSpec experiment, ScenarioData data) =>
        Call<CheckRequest, Manifest>(
            nameof(Check), () => new(experiment, null, data), Suspects(experiment.Plugins.Values, Manifest.Empty));

    public Manifest Check(PluginChoice plugin, ScenarioData data) =>
        Call<CheckRequest, Manifest>(nameof(Check), () => new(null, plugin, data), $"the plugin '{plugin.Name.Text}'");

    public UnitResult DryRun(UnitSpec unit) => Call<UnitSpec, UnitResult>(nameof(DryRun), () => unit, Suspects(unit));

    public Timing Time(UnitSpec unit, CancellationToken cancellation) =>
        Call<UnitSpec, Timing>(nameof(Time), () => unit, Suspects(unit), cancellation: cancellation);

    public Table Analyse(AnalysisSpec analysis, IReadOnlyDictionary<string, Table> tables)
    {
        // It can reach only the tables that its parameters name. A name that is wrong needs the others' names for its message.
        var written = Overlay.Text(analysis.Plugin.Values);
        var named = tables.ToDictionary(
            table => table.Key, table => written.Contains(table.Key, StringComparison.Ordinal)
                ? table.Value
                : new(table.Value.Columns));
        return Call<AnalyseRequest, Table>(
            nameof(Analyse), () => new(analysis, named), $"the plugin '{analysis.Plugin.Name.Text}'");
    }

    public Named<IDrive> Drive(Scalar name) => throw name.Place.Error(
        $"a route by the drive '{name.Text}' is worked out in this process, and your plugins are in another. Add --in-process.");

    public UnitResult Run(UnitSpec unit, UnitContext context)
    {
        var checkpointing = context.Checkpointing;
        void Hear(string news, byte[] json)
        {
            if (news == PluginServer.Save)
            {
                checkpointing = checkpointing with { Start = DataJson.Read<Checkpoint>(json) };
                context.Save(checkpointing.Start);
            }
            else
            {
                context.Report(DataJson.Read<string>(json));
            }
        }

        return Call<RunRequest, UnitResult>(
            nameof(Run), () => new(unit, context.Threads, checkpointing), Suspects(unit), Hear,
            mayRepeat: !unit.Reads.Has(InputKind.Device), context.Cancellation);
    }

    /// <param name="request">
    /// Asked for anew if the call is repeated, so that an evolution goes on from its last checkpoint.
    /// </param>
    /// <param name="suspects">Who is to blame if the process dies.</param>
    public TAnswer Call<TRequest, TAnswer>(
        string method, Func<TRequest> request, string suspects, Action<string, byte[]>? news = null, bool mayRepeat = true,
        CancellationToken cancellation = default)
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(cancellation, _interruption);
        byte[]? On(PluginProcess process) =>
            process.Call(method, DataJson.Write(request()), news ?? ((_, _) => { }), either.Token);
        PluginException Blame(PluginProcess process) => new($"{suspects} {process.Fate}.");
        var shared = Shared();
        if (On(shared) is { } answer)
        {
            return DataJson.Read<TAnswer>(answer);
        }

        if (shared.DiedOfItsOnlyCall || !mayRepeat)
        {
            throw Blame(shared);
        }

        _print($"note: a plugin {shared.Fate}. The work that was under way there is done again, each part by itself.");
        using var alone = _start();
        return DataJson.Read<TAnswer>(On(alone) ?? throw Blame(alone));
    }

    public void Dispose() => _shared.Dispose();

    private PluginProcess Shared()
    {
        lock (_turn)
        {
            return _shared = _shared.IsAlive ? _shared : _start();
        }
    }

    private string Suspects(UnitSpec unit) =>
        Suspects([.. unit.Experiment.Plugins.Values, .. unit.Analyses.Select(analysis => analysis.Plugin)], unit.Reads);

    /// <summary>The user's own plugins among those that some work needs.</summary>
    private string Suspects(IEnumerable<PluginChoice> chosen, Manifest reads) => PluginList.InWords(Plugins.OwnIn(reads)
        .Union(Plugins.Own.IntersectBy(chosen.Select(choice => (choice.Kind, choice.Name.Text)), own => (own.Kind, own.Name))));
}
