using System.Text.Json.Nodes;

namespace PiHarness.Cli.Terminal;

/// <summary>The two streams: answers go to the first, and progress and errors to the second.</summary>
/// <param name="IsTerminal">Whether a person is watching the second, so that it can be drawn on.</param>
public sealed record Screen(TextWriter Output, TextWriter Errors, bool IsTerminal)
{
    /// <summary>A user's text must not steer the terminal.</summary>
    internal static string Plain(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) && letter != '\n' ? '\uFFFD' : letter));

    internal void Say(string line = "") => Output.WriteLine(Plain(line));

    /// <summary>What plugins print comes on other threads.</summary>
    internal void Note(string line)
    {
        lock (Errors)
        {
            Errors.WriteLine(Plain(line.Replace('\t', ' ')));
        }
    }

    internal void Say(JsonNode document) => Output.Write(Json.Text(document));

    internal void Columns(IEnumerable<string[]> rows, string indent = "")
    {
        var lines = rows.Select(row => row.Select(cell => cell.ReplaceLineEndings(" ")).ToArray()).ToList();
        var widths = Enumerable.Range(0, lines.FirstOrDefault()?.Length ?? 0)
            .Select(column => lines.Max(line => line[column].Length))
            .ToList();
        foreach (var line in lines)
        {
            var cells = line.Zip(widths).Where(cell => cell.Second > 0).Select(cell => cell.First.PadRight(cell.Second));
            Say(indent + string.Join("  ", cells).TrimEnd());
        }
    }

    internal static string[] Messages(Exception error) => error switch
    {
        InputException input => [.. input.Problems.Select(problem => problem.ToString())],
        OperationCanceledException =>
            ["interrupted. An evolution goes on from its checkpoint if you repeat 'run' with --resume."],
        OutOfMemoryException => ["there is too little memory. Run fewer trials or scenarios at a time, or trace fewer steps."],
        _ => [error.Message],
    };

    internal void Fail(Exception error, bool asJson)
    {
        try
        {
            Array.ForEach(Messages(error), message => Note($"error: {message}"));
            if (asJson)
            {
                Say(new JsonObject { ["errors"] = Json.List(Messages(error), message => message) });
            }
        }
        catch (IOException)
        {
            // A stream that cannot be written may be the very error. The exit code still tells of it.
        }
    }
}
