using System.CommandLine;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using PiHarness.Engine.Loop;
using PiHarness.Host.Execution;

namespace PiHarness.Cli.SharedOptions;

/// <summary>The options that say where units run, and how their work outlasts an interruption. None changes a result.</summary>
internal sealed class WorkOptions
{
    private const int DefaultWait = 120, LongestWait = 7 * 24 * 3600;

    private readonly ClusterOptions _cluster;
    private readonly Option<bool> _resume = new("--resume") { Description = "Go on from the checkpoints in the output folder." };
    private readonly Option<double> _interval = new("--checkpoint-seconds")
    {
        Description = "The time between checkpoints.",
        HelpName = "S",
        DefaultValueFactory = _ => RunFolder.DefaultCheckpointSeconds,
        CustomParser = typed => Numbers.Real(new(new("--checkpoint-seconds"), typed.Tokens[0].Value)) is >= 0 and var seconds
            ? seconds
            : throw new Place("--checkpoint-seconds").Error("give 0 or more."),
    };
    private readonly Option<int?> _wait = new("--wait")
    {
        Description = FormattableString.Invariant($"How long to wait while the cluster has no worker; {DefaultWait} by default."),
        HelpName = "S",
    };

    public WorkOptions(Command command)
    {
        Array.ForEach<Option>([_resume, _interval], command.Add);
        _cluster = new(command, "Run the units on the workers that this Redis lists.");
        command.Add(_wait);
    }

    /// <summary>Whether the user counts on checkpoints.</summary>
    public bool NeedsFolder(Call call) => call.Parsed.GetValue(_resume) || _cluster.IsGiven(call);

    public RunFolder Claim(Call call, string output)
    {
        var folder = new RunFolder(output)
        {
            Resume = call.Parsed.GetValue(_resume),
            CheckpointSeconds = call.Parsed.GetValue(_interval),
        };
        if (folder is { Resume: true, HasCheckpoints: false })
        {
            call.Screen.Note($"note: there are no checkpoints in {output}, so the run starts afresh.");
        }

        return folder;
    }

    public IWorkforce? Cluster(Call call, string output) => _cluster.IsGiven(call) ? Coordinator(call, output) : null;

    /// <summary>Apart, so that a run without --cluster loads nothing of Orleans.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    [SuppressMessage("Performance", "CA1859", Justification = "The caller must not see the type.")]
    private IWorkforce Coordinator(Call call, string output) => new Cluster.Coordinator(
        _cluster.Settings(call),
        call.Plugins,
        Digest.Of([Environment.MachineName, Path.GetFullPath(output)]),
        TimeSpan.FromSeconds(Bounds.Within(call, _wait, 1, LongestWait) ?? DefaultWait));
}
