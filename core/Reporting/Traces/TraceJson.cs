using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace PiHarness.Reporting.Traces;

/// <summary>traces.json: one entry for each recording. What is not known is null.</summary>
public static class TraceJson
{
    private const int FormatVersion = 1;

    private static readonly JsonSerializerOptions Style = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower), new NumberOrNull() },
    };

    public static string Text(IEnumerable<TraceResult> traces) => JsonSerializer.Serialize(traces.Select(Entry), Style) + "\n";

    private static object Entry(TraceResult trace) => new
    {
        trace.File,
        trace.PathLength,
        trace.Accuracy?.EndError,
        trace.Accuracy?.Ape.Position.Rmse,
        Findings = trace.Findings.Select(finding => new { finding.Kind, finding.Time, finding.Message, finding.Question }),
        trace.Error,
        trace.Robot,
        Simulated = trace.IsSimulated,
        trace.Duration,
        trace.End,
        trace.Accuracy?.EndHeadingError,
        trace.Accuracy?.Method,
        trace.Accuracy?.Ape,
        trace.Accuracy?.Rpe,
        trace.Corrections,
        Answers = trace.Answers.Select(
            answer => new { answer.Question, Outcome = trace.OutcomeOf(answer), answer.Compared, answer.Summary }),
        trace.Notes,
        FormatVersion,
    };

    private sealed class NumberOrNull : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.GetDouble();

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options)
        {
            if (double.IsFinite(value))
            {
                writer.WriteNumberValue(value);
            }
            else
            {
                writer.WriteNullValue();
            }
        }
    }
}
