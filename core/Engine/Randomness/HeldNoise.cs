using System.Runtime.CompilerServices;

namespace PiHarness.Engine.Randomness;

/// <summary>
/// Plays each lane's tape of held noise. A stretch of changes at a time is entered into a calendar that all lanes share, so a
/// step costs only its own changes. Genomes that meet the same trial share its tape, which is drawn once.
/// </summary>
internal sealed unsafe class HeldNoise
{
    private const int MaxShared = 256;
    private const int Days = 2 * NoiseTape.Stretch;

    private readonly List<(long Name, Noise Noise, Signal Signal)> _channels = [];
    private readonly Dictionary<StreamKey, NoiseTape> _shared = [];
    private readonly Stack<NoiseTape> _blank = [];
    private readonly Player[] _players;
    private readonly double _step;

    /// <summary>By the clock's low bits: the first entry of that step.</summary>
    private readonly nint[] _calendar = GC.AllocateArray<nint>(Days, pinned: true);

    /// <summary>Ends every day's list, so that entering and leaving need no branch.</summary>
    private readonly Entry[] _last = GC.AllocateArray<Entry>(1, pinned: true);
    private int _nextStep;
    private bool _sharing;

    public HeldNoise(double step, int laneCount)
    {
        (_step, _players) = (step, new Player[laneCount]);
        Array.Fill(_calendar, (nint)Last);
    }

    private Entry* Last => (Entry*)Unsafe.AsPointer(ref _last[0]);

    public void Add(long name, Noise noise, Signal signal) => _channels.Add((name, noise, signal));

    /// <summary>Comes between runs, when no lane is playing.</summary>
    public void Prepare(bool trialsRecur)
    {
        foreach (var tape in _shared.Values)
        {
            _blank.Push(tape);
        }

        _shared.Clear();
        _sharing = trialsRecur;
    }

    public void Start(Agent agent, StreamKey key, long clock)
    {
        if (_channels.Count == 0)
        {
            return;
        }

        if (!_shared.TryGetValue(key, out var tape))
        {
            tape = (_blank.TryPop(out var used) ? used : new(_channels, _step)).Start(key, _sharing && _shared.Count < MaxShared);
            if (tape.IsShared)
            {
                _shared[key] = tape;
            }
        }

        ref var player = ref _players[agent.Lane];
        (player.Tape, player.Agent, player.FirstStep, player.Stretch) = (tape, agent, (int)clock, 0);
        Enter(ref player);
    }

    public void Stop(int lane)
    {
        ref var player = ref _players[lane];
        if (player.Tape is { IsShared: false } tape)
        {
            _blank.Push(tape);
        }

        foreach (ref var entry in player.Entries.AsSpan(0, player.Count))
        {
            if (entry.Step - _nextStep >= 0)
            {
                *entry.Back = entry.Next;
                entry.Next->Back = entry.Back;
            }
        }

        (player.Tape, player.Count) = (null, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Step(long clock)
    {
        ref var today = ref _calendar[clock & (Days - 1)];
        Entry* next = (Entry*)today, last = Last;
        _nextStep = (int)clock + 1;
        for (today = (nint)last; next != last;)
        {
            var entry = next;
            next = entry->Next;
            if (entry->Target is null)
            {
                Enter(ref _players[entry->Lane]);
            }
            else
            {
                *entry->Target = entry->Value;
            }
        }
    }

    /// <summary>
    /// The first entry, without a target, calls for the next stretch. What is entered first comes last in its step, so the
    /// lane's other entries are free by then. For the same reason the changes go in backwards, and the latest holds.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Enter(ref Player player)
    {
        var changes = player.Tape!.Open(player.Stretch++);
        if ((player.Count = changes.Length + 1) > (player.Entries?.Length ?? 0))
        {
            player.Entries = GC.AllocateArray<Entry>(2 * player.Count, pinned: true);
        }

        fixed (nint* calendar = _calendar)
        {
            var (agent, firstStep) = (player.Agent, player.FirstStep);
            var entry = (Entry*)Unsafe.AsPointer(ref player.Entries![0]);
            entry->Lane = agent.Lane;
            Link((Entry**)calendar, entry++, firstStep + player.Stretch * NoiseTape.Stretch - 1);
            for (var index = changes.Length - 1; index >= 0; index--)
            {
                entry->Target = (double*)Unsafe.AsPointer(ref agent[new(changes[index].Slot)]);
                entry->Value = changes[index].Value;
                Link((Entry**)calendar, entry++, firstStep + changes[index].Step);
            }
        }

        static void Link(Entry** calendar, Entry* entry, int step)
        {
            var day = calendar + (step & (Days - 1));
            entry->Step = step;
            entry->Next = *day;
            entry->Next->Back = &entry->Next;
            entry->Back = day;
            *day = entry;
        }
    }

    private struct Entry
    {
        public Entry* Next;

        /// <summary>The pointer that points to it.</summary>
        public Entry** Back;
        public double* Target;
        public double Value;
        public int Step, Lane;
    }

    private struct Player
    {
        public NoiseTape? Tape;
        public Agent Agent;
        public Entry[]? Entries;
        public int FirstStep, Stretch, Count;
    }
}
