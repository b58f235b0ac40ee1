using PiHarness.Robots.Bags;

namespace PiHarness.Robots.Reading;

/// <summary>Decodes one topic's messages, if anything wants them, and hands them on.</summary>
internal sealed class TopicReader(Topic topic, RobotProfile profile)
{
    private MessageReader? _decoder;

    public Topic Topic => topic;

    public int Count { get; private set; }

    /// <summary>Each takes a message, its fields, and its number on the topic.</summary>
    public List<Action<BagMessage, MessageField, int>> Takers { get; } = [];

    public List<MessageSignals> Signals { get; } = [];

    public JointStates? Joints { get; set; }

    /// <summary>Why a message could not be decoded. It matters only if the topic is chosen in the end.</summary>
    public InputException? Failure { get; private set; }

    public void Take(BagMessage message, Bag bag)
    {
        Count++;
        if (Takers.Count == 0 || Failure is not null)
        {
            return;
        }

        try
        {
            _decoder ??= new(topic, Definition());
            var fields = _decoder.Read(message.Data);
            foreach (var take in Takers)
            {
                take(message, fields, Count);
            }
        }
        catch (InvalidDataException error)
        {
            Failure = bag.Undecodable(message, error.Message);
        }
    }

    private string Definition() =>
        string.Concat(profile.Definitions.Select(known => $"MSG: {known.Key}\n{known.Value}\n"));
}
