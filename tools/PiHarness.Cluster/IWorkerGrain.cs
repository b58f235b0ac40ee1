using Orleans.Concurrency;

namespace PiHarness.Cluster;

/// <summary>
/// One worker, under any key whose first word is the address of its silo. Any call may be repeated. An answer is null if the
/// grain woke up on another silo, as it does once its own is dead.
/// </summary>
[Alias("worker")]
internal interface IWorkerGrain : IGrainWithStringKey
{
    [Alias("greet")]
    Task<Greeting?> Greet();

    /// <summary>Tells the worker why a run does not use it.</summary>
    [Alias("refuse")]
    Task Refuse(string difference);

    /// <summary>Starts a unit in place of whatever the ticket's slot held, and then polls it.</summary>
    [Alias("start")]
    Task<Progress?> Start(Ticket ticket, SentOrder order);

    /// <summary>Answers when the unit ends, or after a second.</summary>
    /// <param name="checkpointsSeen">A checkpoint is sent only if it is a later one.</param>
    [Alias("poll")]
    Task<Progress?> Poll(Ticket ticket, int checkpointsSeen);

    /// <summary>Asks the unit to save and end.</summary>
    [Alias("halt")]
    Task Halt(Ticket ticket);
}

/// <param name="Threads">None, if it is leaving.</param>
[GenerateSerializer, Immutable, Alias("greeting")]
internal sealed record Greeting(string Name, int Threads, Dictionary<string, string> Fingerprint);

/// <param name="Slot">One thread of the worker, as one run uses it. A resumed run has the slots that it had.</param>
/// <param name="Id">Of one try at one unit.</param>
[GenerateSerializer, Immutable, Alias("ticket")]
internal sealed record Ticket(string Slot, Guid Id);

/// <summary>An <see cref="Cluster.Order"/> as JSON, with the unit's name for the worker's log.</summary>
[GenerateSerializer, Immutable, Alias("order")]
internal sealed record SentOrder(string Name, byte[] Order);

[GenerateSerializer, Immutable, Alias("progress")]
internal sealed record Progress(
    AttemptState State, string Words = "", int Checkpoints = 0, byte[]? Checkpoint = null, byte[]? Result = null);

[GenerateSerializer, Alias("stage")]
internal enum AttemptState
{
    Running,
    Done,
    Failed,

    /// <summary>It was halted, or the worker no longer holds it. Another try will do.</summary>
    Dropped,

    /// <summary>The worker is leaving, and takes no more.</summary>
    Left,
}

[Reentrant, GrainType("worker")]
internal sealed class WorkerGrain(WorkerSlots slots, ILocalSiloDetails silo) : Grain, IWorkerGrain
{
    private bool IsHome => this.GetPrimaryKeyString().Split(' ')[0] == silo.SiloAddress.ToParsableString();

    public Task<Greeting?> Greet() => AtHome(() => Task.FromResult(slots.Greeting));

    public Task Refuse(string difference)
    {
        slots.Log($"A run has refused this worker: {difference}.");
        return Task.CompletedTask;
    }

    public Task<Progress?> Start(Ticket ticket, SentOrder order) => AtHome(() => slots.Start(ticket, order));

    public Task<Progress?> Poll(Ticket ticket, int checkpointsSeen) => AtHome(() => slots.Poll(ticket, checkpointsSeen));

    public Task Halt(Ticket ticket)
    {
        slots.Halt(ticket);
        return Task.CompletedTask;
    }

    private async Task<T?> AtHome<T>(Func<Task<T>> answer)
        where T : class
    {
        if (IsHome)
        {
            return await answer();
        }

        DeactivateOnIdle();
        return null;
    }
}
