using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace PiHarness.Robots.Sessions;

/// <summary>A recording of a driver at work: one JSON object on each line.</summary>
public sealed class SessionFile
{
    public const int FormatVersion = 1;

    private const int MaxLineLength = 1 << 20;
    private const double LatestTime = 1e9;

    private static readonly JsonSerializerOptions Style = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false) },
    };

    private readonly string _path;

    public SessionFile(string path)
    {
        _path = IsOne(path) ? path : throw new Place(path).Error(File.Exists(path)
            ? "this is not a recording of a driver. Make one with 'piharness robot record'."
            : "there is no such file. Check its name and folder.");
        var (place, text, _) = Lines().First();
        Input.Binding.FormatVersion.Check(Parse<VersionField>(text, place).FormatVersion, place, "recording");
        Header = Parse<SessionHeader>(text, place);
    }

    public SessionHeader Header { get; }

    /// <summary>Known once the entries have been read.</summary>
    public bool IsCutShort { get; private set; }

    public static bool IsOne(string path) => FileStart.Of(path).TrimStart(Encoding.UTF8.Preamble).StartsWith("{"u8);

    /// <param name="lines">The header, or entries.</param>
    public static string Text(params IEnumerable<object> lines) =>
        string.Concat(lines.Select(line => JsonSerializer.Serialize(line, Style) + "\n"));

    public IEnumerable<(Place Place, SessionEntry Entry)> Entries()
    {
        foreach (var (place, text, isEnded) in Lines().Skip(1).Where(line => !string.IsNullOrWhiteSpace(line.Text)))
        {
            IsCutShort = !isEnded && !text.TrimEnd().EndsWith('}');
            if (!IsCutShort)
            {
                var entry = Parse<SessionEntry>(text, place);
                yield return entry.Time is >= 0 and < LatestTime && (entry.Call != DriverCall.Drive || entry.Speeds is [_, _])
                    ? (place, entry)
                    : throw Damaged(place);
            }
        }
    }

    private static InputException Damaged(Place place) =>
        place.Error("this line of the recording is damaged. Copy or record it again.");

    private static T Parse<T>(string text, Place place)
    {
        try
        {
            return JsonSerializer.Deserialize<T>(text, Style) ?? throw Damaged(place);
        }
        catch (JsonException)
        {
            throw Damaged(place);
        }
    }

    private IEnumerable<(Place Place, string Text, bool IsEnded)> Lines()
    {
        using var reader = new StreamReader(UserFile.Open(_path));
        var line = new StringBuilder();
        for (var place = new Place(_path, 1); reader.Peek() >= 0; place = place with { Line = place.Line + 1 })
        {
            int letter;
            while ((letter = reader.Read()) is >= 0 and not '\n')
            {
                _ = line.Length < MaxLineLength ? line.Append((char)letter) : throw Damaged(place);
            }

            yield return (place, line.ToString(), letter == '\n');
            line.Clear();
        }
    }

    private sealed record VersionField(int FormatVersion);
}
