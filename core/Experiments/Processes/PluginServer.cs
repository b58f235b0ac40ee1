using System.IO.Pipes;
using PiHarness.Experiments.Specs;
using PiHarness.Experiments.Units;

namespace PiHarness.Experiments.Processes;

/// <summary>
/// The inside of the plugins' process. It answers each call on a thread of its own, and watches for one that hangs.
/// </summary>
/// <param name="patience">How long one call of a plugin's method may take.</param>
public sealed class PluginServer(TimeSpan patience)
{
    internal const string Save = "save", Report = "report";

    private static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(250);

    private readonly Dictionary<string, Action<byte[], Connection, CancellationToken>> _methods = [];
    private int _calls;

    public void On<TRequest, TAnswer>(string method, Func<TRequest, Connection, CancellationToken, TAnswer> answer) =>
        _methods[method] = (json, host, cancellation) =>
            host.Send(Connection.Answer, answer(DataJson.Read<TRequest>(json), host, cancellation));

    /// <summary>The other end of <see cref="ChildRunner"/>.</summary>
    /// <param name="local">It is made within the first call, where a plugin that fails to load can be reported.</param>
    public void Offer(Lazy<LocalRunner> local)
    {
        On<bool, PluginList>(nameof(IPluginRunner.Plugins), (_, _, _) => local.Value.Plugins);
        On<PluginInfo, PluginDetails>(nameof(IPluginRunner.Describe), (plugin, _, _) => local.Value.Describe(plugin));
        On<CheckRequest, Manifest>(nameof(IPluginRunner.Check), (request, _, _) => request.Plugin is { } plugin
            ? local.Value.Check(plugin, request.Data)
            : local.Value.Check(request.Experiment!, request.Data));
        On<UnitSpec, UnitResult>(nameof(IPluginRunner.DryRun), (unit, _, _) => local.Value.DryRun(unit));
        On<UnitSpec, Timing>(nameof(IPluginRunner.Time), (unit, _, cancellation) => local.Value.Time(unit, cancellation));
        On<AnalyseRequest, Table>(
            nameof(IPluginRunner.Analyse), (request, _, _) => local.Value.Analyse(request.Analysis, request.Tables));
        On<RunRequest, UnitResult>(nameof(IPluginRunner.Run), (request, host, cancellation) =>
        {
            // A real robot takes as long as its moves do, and must not be left driving.
            PluginCalls.WatchFor(request.Unit.Reads.Has(InputKind.Device) ? null : host);
            return local.Value.Run(request.Unit, new(cancellation)
            {
                Threads = request.Threads,
                Checkpointing = request.Checkpointing,
                Save = checkpoint => host.Tell(Save, checkpoint),
                Report = status => host.Tell(Report, status),
            });
        });
    }

    /// <summary>
    /// Returns when the host has gone, or when a plugin hangs. The process must then end, since no thread can be stopped.
    /// </summary>
    /// <param name="hostHasGone">Ends then.</param>
    public void Serve(string pipeName, Task hostHasGone)
    {
        new Thread(() => Accept(pipeName)) { IsBackground = true }.Start();
        while (!hostHasGone.Wait(BetweenLooks))
        {
            if (PluginCalls.Look((int)Math.Min(patience / BetweenLooks, int.MaxValue - 1)) is (Connection host, var plugin))
            {
                var message =
                    $"the plugin '{plugin}' hangs: it gave no answer in {Wording.Quantity(patience.TotalSeconds, "s")}, "
                    + "and was stopped. If it needs longer, raise --plugin-timeout.";
                Tell(host, new(message, null, plugin, IsHang: true, IsCancelled: false));
                return;
            }
        }

        // The calls have been cancelled by the host's going. A robot needs a moment to stop.
        SpinWait.SpinUntil(() => Volatile.Read(ref _calls) == 0, TimeSpan.FromSeconds(3));
    }

    private static void Tell(Connection host, Fault fault)
    {
        try
        {
            host.Send(Connection.Error, fault);
        }
        catch (IOException)
        {
            // The host no longer waits for it.
        }
    }

    /// <summary>The next pipe is opened before the last can close, or the name would be gone for a moment.</summary>
    private void Accept(string name)
    {
        NamedPipeServerStream Open() =>
            new(
                name, PipeDirection.InOut, NamedPipeServerStream.MaxAllowedServerInstances, PipeTransmissionMode.Byte,
                Connection.Options);
        for (var next = Open(); ;)
        {
            next.WaitForConnection();
            (var pipe, next) = (next, Open());
            new Thread(() => Answer(pipe)) { IsBackground = true }.Start();
        }
    }

    private void Answer(PipeStream pipe)
    {
        using var host = new Connection(pipe);

        // It is not disposed, since the host's leaving cancels it after the answer too.
        var cancelled = new CancellationTokenSource();
        Interlocked.Increment(ref _calls);
        try
        {
            var (method, json) = host.Receive();
            new Thread(() => host.Listen(cancelled.Cancel)) { IsBackground = true }.Start();
            PluginCalls.WatchFor(host);
            _methods[method](json, host, cancelled.Token);
        }
        catch (Exception error)
        {
            Tell(host, Fault.Of(error, cancelled.IsCancellationRequested));
        }
        finally
        {
            Interlocked.Decrement(ref _calls);
        }
    }
}

internal sealed record CheckRequest(ExperimentSpec? Experiment, PluginChoice? Plugin, ScenarioData Data);

internal sealed record RunRequest(UnitSpec Unit, int Threads, Checkpointing Checkpointing);

internal sealed record AnalyseRequest(AnalysisSpec Analysis, IReadOnlyDictionary<string, Table> Tables);
