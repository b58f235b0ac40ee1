using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using PiHarness.Engine.Networks;

namespace PiHarness.Engine.Loop;

/// <summary>
/// Looks over one job's trials for what would make their outcome meaningless: values that are not finite, and a controller
/// that swings from step to step. It changes no result.
/// </summary>
public sealed unsafe class TrialWatch
{
    /// <summary>The trials whose movement is followed. They are the first that the first vector starts with.</summary>
    public const int FollowedTrials = 4;

    private const int MaxFollowedSteps = 200_000;

    /// <summary>Following costs more than computing, so many values are followed only for a stint now and then.</summary>
    private const int MaxAlwaysFollowed = 32, Stint = 64;

    private readonly WatchedValue[] _values;
    private readonly (WatchedValue Value, Movement Movement)[] _movements;
    private readonly FiniteCheck _check;
    private readonly Signal _time;
    private readonly Topology.Address[] _outputs;
    private readonly bool[] _wasSilent;
    private Vector256<double> _followed;
    private readonly int _stints;
    private int _steps;

    internal TrialWatch(WatchedValue[] values, FiniteCheck check, Signal time, int trials)
    {
        (_values, _check, _time) = (values, check, time);

        // A cell's output swings only if its state or its input does.
        _movements =
        [
            .. values.Where(value => value is { IsControllers: true } and ({ IsState: true } or { Address.IsSignal: true }))
            .Select(value => (value, new Movement(value.IsState))),
        ];
        _outputs = [.. values.Where(value => value.IsOutputOfPopulation).Select(value => value.Address)];
        _wasSilent = new bool[_outputs.Length];
        _stints = Math.Min(1 + _movements.Length / MaxAlwaysFollowed, MaxAlwaysFollowed);
        _followed = Vector256.LessThan(Vector256<double>.Indices, Vector256.Create((double)trials));
    }

    /// <summary>Looks at the first trial after every step, to find the very first value that is not finite.</summary>
    public bool IsTracing { get; set; }

    /// <summary>The trials in which some value was not finite.</summary>
    public int NotFinite { get; private set; }

    /// <summary>The earliest of those, with the first such value that was seen in it.</summary>
    public (int Trial, string What)? First { get; private set; }

    /// <summary>Of the controller's values, by what a message calls each.</summary>
    public IReadOnlyDictionary<string, Movement> Movements =>
        field ??= _movements.ToDictionary(each => each.Value.Name, each => each.Movement);

    /// <summary>Whether some cell of a population was seen to give exactly 0 and then exactly 1.</summary>
    public bool HasSpikes { get; private set; }

    /// <summary>Whether it still wants to see each step.</summary>
    internal bool IsLooking { get; private set; } = true;

    /// <summary>After each step, with the first vector's signals and its network's memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void Step(Lanes* frame, Lanes* memory)
    {
        if (IsTracing && First is null && Find(frame, memory, 0) is { } found)
        {
            First = (0, FormattableString.Invariant($"{found} at time {frame[_time.Slot].Raw[0]:G6}"));
        }

        var isFollowing = _steps < MaxFollowedSteps && _followed.AsUInt64() != Vector256<ulong>.Zero;
        IsLooking = IsTracing || isFollowing;
        if (isFollowing && _steps++ % (Stint * _stints) is < Stint and var step)
        {
            foreach (var (value, movement) in _movements)
            {
                movement.Add(value.Address.In(frame, memory)->Raw.GetLower(), _followed, isAfresh: step == 0 && _stints > 1);
            }

            for (var cell = 0; !HasSpikes && cell < _outputs.Length; cell++)
            {
                var output = _outputs[cell].In(frame, memory)->Raw[0];
                (HasSpikes, _wasSilent[cell]) = (_wasSilent[cell] && output == 1 && step > 0, output == 0);
            }
        }
    }

    internal void Finish(int trial, int lane, Lanes* frame, Lanes* memory)
    {
        _followed = lane < FollowedTrials ? _followed.WithElement(lane, 0) : _followed;
        var index = lane % Lanes.Count;
        var found = Find(frame, memory, index)
            ?? (frame[_check.Sum.Slot].Raw[index] == 0 ? null : "a port or a motor was not finite");
        if (found is not null)
        {
            NotFinite++;
            First = First?.Trial <= trial ? First : (trial, found);
        }
    }

    /// <summary>Takes over what another watch found in the later part of the same trials.</summary>
    internal void Add(TrialWatch later, Func<int, int> trialOf)
    {
        NotFinite = Math.Max(NotFinite, later.NotFinite);
        First ??= later.First is var (trial, what) ? (trialOf(trial), what) : null;
    }

    private string? Find(Lanes* frame, Lanes* memory, int index)
    {
        foreach (var value in _values)
        {
            if (((double*)value.Address.In(frame, memory))[index] is var number && !double.IsFinite(number))
            {
                return $"{value.Name} became {(double.IsNaN(number) ? "NaN" : "infinite")}";
            }
        }

        return null;
    }
}
