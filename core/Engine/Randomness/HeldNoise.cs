using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PiHarness.Engine.Randomness;

/// <summary>Plays each lane's tape of held noise. Genomes that meet the same trial share its tape, which is drawn once.</summary>
internal sealed class HeldNoise(double step, int laneCount)
{
    private const int MaxShared = 256;
    private const int LanesInWord = 64;

    private readonly List<(long Name, Noise Noise, Signal Signal)> _channels = [];
    private readonly Dictionary<StreamKey, NoiseTape> _shared = [];
    private readonly Stack<NoiseTape> _blank = [];
    private readonly Player[] _players = new Player[laneCount];

    /// <summary>For each lane, the clock's low bits at its next change.</summary>
    private readonly int[] _due = new int[laneCount];
    private bool _sharing;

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
            tape = (_blank.TryPop(out var used) ? used : new(_channels, step)).Start(key, _sharing && _shared.Count < MaxShared);
            if (tape.IsShared)
            {
                _shared[key] = tape;
            }
        }

        _players[agent.Lane] = new(tape, agent, (int)clock);
        _due[agent.Lane] = _players[agent.Lane].Due;
    }

    public void Stop(int lane)
    {
        if (_players[lane].Tape is { IsShared: false } tape)
        {
            _blank.Push(tape);
        }

        _players[lane] = default;
    }

    public void Step(long clock)
    {
        var (due, now) = (_due, Vector256.Create((int)clock));
        for (var first = 0; first < due.Length && _channels.Count > 0; first += LanesInWord)
        {
            var lanes = 0UL;
            for (var lane = first; lane < Math.Min(due.Length, first + LanesInWord); lane += Lanes.Count)
            {
                var isDue = Vector256.Equals(Vector256.LoadUnsafe(ref due[lane]), now);
                lanes |= (ulong)isDue.ExtractMostSignificantBits() << (lane - first);
            }

            for (; lanes != 0; lanes &= lanes - 1)
            {
                var lane = first + BitOperations.TrailingZeroCount(lanes);
                due[lane] = _players[lane].Play();
            }
        }
    }

    private unsafe struct Player(NoiseTape tape, Agent agent, int firstStep)
    {
        private NoiseChange* _next = tape.Open(0);
        private int _stretch;

        public NoiseTape? Tape { get; } = tape;

        public readonly int Due => firstStep + _next->Step;

        /// <summary>Makes the changes of one step, and returns when the next is due.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Play()
        {
            if (Tape is null)
            {
                return 0;
            }

            var next = _next;
            for (var now = next->Step; next->Step == now;)
            {
                if (next->Slot == NoiseTape.End)
                {
                    next = Tape.Open(++_stretch);
                }
                else
                {
                    agent[new(next->Slot)] = next++->Value;
                }
            }

            _next = next;
            return Due;
        }
    }
}
