using System.Runtime.CompilerServices;

namespace PiHarness.Engine;

/// <summary>Which plugin each thread is in, so that a watcher can tell one that hangs from work that is merely long.</summary>
public static class PluginCalls
{
    private static readonly ConditionalWeakTable<Thread, ThreadState> Threads = [];
    private static readonly AsyncLocal<object?> Work = new();

    [ThreadStatic]
    private static ThreadState? _own;

    /// <summary>Marks all that this thread and its helpers do from now on as part of some work, which is to be watched.</summary>
    public static void WatchFor(object? work) => Work.Value = work;

    /// <param name="plugin">Null for a wait that has a limit of its own, as for a model in Python.</param>
    public static Scope Enter(string? plugin)
    {
        if (Work.Value is not { } work)
        {
            return default;
        }

        if (_own is null)
        {
            Threads.Add(Thread.CurrentThread, _own = new());
        }

        // A plugin that calls another for ever is the one that hangs, so an inner call counts for nothing.
        var outer = _own.Plugin;
        if (outer is null || plugin is null)
        {
            (_own.Work, _own.Plugin) = (work, plugin);
            _own.Looks = 0;
        }

        return new(_own, outer);
    }

    /// <summary>
    /// Counts a look at every thread. Looks are counted in place of time, which goes on while a machine sleeps.
    /// </summary>
    /// <returns>The work that has been in one call of a plugin for so many looks, if any.</returns>
    public static (object Work, string Plugin)? Look(int looks)
    {
        foreach (var (_, thread) in Threads)
        {
            if (thread.Plugin is { } plugin && Interlocked.Increment(ref thread.Looks) > looks)
            {
                return (thread.Work!, plugin);
            }
        }

        return null;
    }

    public readonly struct Scope : IDisposable
    {
        private readonly ThreadState? _thread;
        private readonly string? _outer;

        internal Scope(ThreadState thread, string? outer) => (_thread, _outer) = (thread, outer);

        public void Dispose() => _thread?.Plugin = _outer;
    }

    internal sealed class ThreadState
    {
        public volatile string? Plugin;
        public volatile object? Work;
        public int Looks;
    }
}
