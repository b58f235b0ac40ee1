using PiHarness.Robots.Bags;

namespace PiHarness.Robots.Reading;

/// <summary>
/// Gathers the joints of one JointState topic. Which are the wheels is known only once all names have been seen, so each that
/// could be one gets a place in a sample.
/// </summary>
/// <param name="mayBeUsed">Whether a joint of this name is worth keeping.</param>
internal sealed class JointStates(string topic, Func<string, bool> mayBeUsed)
{
    private const int MaxKept = 64, MaxNames = 4096;

    /// <summary>Stands for a joint that a message leaves out. NaN is a value that it may give.</summary>
    private const double LeftOut = double.MinValue;

    private static readonly Sample Empty = new(0, [.. Enumerable.Repeat(LeftOut, Sample.MaxValues)]);

    private readonly Dictionary<string, int> _places = [];
    private readonly List<(byte[] Name, int Place)> _lastNames = [];
    private readonly List<Publishers> _publishers = [];

    /// <summary>Each holds as many joints as a sample can.</summary>
    private readonly List<(Spool<Sample> Positions, Spool<Sample> Speeds)> _groups = [];

    public string Topic => topic;

    public Stamps Stamps { get; } = new(topic);

    public IReadOnlyCollection<string> Names => _places.Keys;

    public bool Keeps(string name) => _places.GetValueOrDefault(name, -1) >= 0;

    public string? RivalsOf(string name) => _publishers[_places[name]].Rivals;

    public void Take(BagMessage message, MessageField state, int row)
    {
        var (names, blank) = (state["name"], Stamps.Blank(state.Stamp, message.LogTime, row));
        var count = Math.Min(names.Count, MaxNames);
        for (var index = 0; index < count; index++)
        {
            if (PlaceOf(index, names.At(index)!.Value.Text) is >= 0 and var place)
            {
                _publishers[place].Note(message.Publisher);
            }
        }

        for (var group = 0; group < _groups.Count; group++)
        {
            Add(state["position"], count, group, blank, _groups[group].Positions);
            Add(state["velocity"], count, group, blank, _groups[group].Speeds);
        }
    }

    /// <summary>The samples that have any of these joints, with each in its own place and NaN where it is left out.</summary>
    /// <param name="names">Null for a joint that is not on this topic.</param>
    public IEnumerable<Sample> Of(IReadOnlyList<string?> names, bool speeds)
    {
        var places = names.Select(name => name is null ? -1 : _places[name]).ToArray();
        foreach (var group in places.Where(place => place >= 0).Select(place => place / Sample.MaxValues).Distinct())
        {
            foreach (var kept in speeds ? _groups[group].Speeds : _groups[group].Positions)
            {
                var (sample, hasAny) = (new Sample(kept.Time) { Row = kept.Row }, false);
                for (var joint = 0; joint < places.Length; joint++)
                {
                    var isHere = places[joint] >= 0 && places[joint] / Sample.MaxValues == group;
                    var value = isHere ? kept[places[joint] % Sample.MaxValues] : LeftOut;
                    (sample[joint], hasAny) = value == LeftOut ? (double.NaN, hasAny) : (value, true);
                }

                if (hasAny)
                {
                    yield return sample;
                }
            }
        }
    }

    private void Add(MessageField values, int count, int group, Sample blank, Spool<Sample> samples)
    {
        var (sample, hasAny) = (Empty with { Time = blank.Time, Row = blank.Row }, false);
        for (var index = 0; index < Math.Min(count, values.Count); index++)
        {
            if (_lastNames[index].Place is >= 0 and var place && place / Sample.MaxValues == group)
            {
                (sample[place % Sample.MaxValues], hasAny) = (values.At(index)!.Value.Number, true);
            }
        }

        if (hasAny)
        {
            samples.Add(sample);
        }
    }

    /// <returns>-1 for a joint that is not kept.</returns>
    private int PlaceOf(int index, ReadOnlySpan<byte> bytes)
    {
        // Most messages list the same joints as the last.
        if (index < _lastNames.Count && bytes.SequenceEqual(_lastNames[index].Name))
        {
            return _lastNames[index].Place;
        }

        var name = ByteReader.NameIn(bytes);
        var place = _places.TryGetValue(name, out var known) ? known : _places.Count < MaxNames ? Place(name) : -1;
        _lastNames.AddRange(index < _lastNames.Count ? [] : [default]);
        _lastNames[index] = (bytes.ToArray(), place);
        return place;
    }

    private int Place(string name)
    {
        var place = _places[name] = _publishers.Count < MaxKept && mayBeUsed(name) ? _publishers.Count : -1;
        _publishers.AddRange(place < 0 ? [] : [new()]);
        _groups.AddRange(place % Sample.MaxValues == 0 ? [(new(), new())] : []);
        return place;
    }
}
