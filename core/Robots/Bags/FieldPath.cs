using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace PiHarness.Robots.Bags;

/// <summary>
/// A topic, and the way to a part of its messages: /ticks.left, /wheels.data[1], or /tf.transforms[child_frame_id=base_link].
/// </summary>
internal sealed partial class FieldPath
{
    private readonly (string Name, int Place, string? Key, byte[] Wanted)[] _steps;

    private FieldPath(string text, string topic, IEnumerable<Capture> steps)
    {
        (Text, TopicName) = (text, topic);
        _steps =
        [
            .. from step in steps
               let words = step.Value.Split('[', ']', '=')
               select (string.Intern(words[0]), words.Length == 3 ? int.Parse(words[1], CultureInfo.InvariantCulture) : -1,
                   words.Length == 4 ? words[1] : null, Encoding.UTF8.GetBytes(words.Length == 4 ? words[2] : "")),
        ];
    }

    public string Text { get; }

    public string TopicName { get; }

    /// <returns>Null if it is not written as one.</returns>
    public static FieldPath? Parse(string text) =>
        Form().Match(text) is { Success: true, Groups: var parts }
            ? new(text, parts["topic"].Value, parts["step"].Captures)
            : null;

    public static FieldPath Whole(Topic topic) => new(topic.Name, topic.Name, []);

    public bool IsOn(Topic topic) => topic.Name.TrimStart('/') == TopicName.TrimStart('/');

    /// <returns>The part, with the nearest stamp around it. Null if a list in this message lacks the item.</returns>
    public (MessageField Field, long? Stamp)? In(MessageField message)
    {
        var (field, stamp) = (message, message.Stamp);
        foreach (var (name, place, key, wanted) in _steps)
        {
            if ((key is not null ? field[name].ItemWith(key, wanted) : place >= 0 ? field[name].At(place) : field[name])
                is not { } part)
            {
                return null;
            }

            (field, stamp) = (part, part.Stamp ?? stamp);
        }

        return (field, stamp);
    }

    [GeneratedRegex(@"^(?<topic>[^.\[\]]+)(\.(?<step>\w+(\[([0-9]{1,9}|\w+=[^\[\]=]+)\])?))*$")]
    private static partial Regex Form();
}
