using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using ScalarEvent = YamlDotNet.Core.Events.Scalar;

namespace PiHarness.Input;

/// <summary>The parser's events, one at a time, with its faults turned into input errors.</summary>
internal sealed class YamlEvents(string text, Func<int, Place> placeOfLine)
{
    private readonly Parser parser = new(new StringReader(text));
    private readonly YamlBlanks blanks = new(text.Split('\n'));

    /// <summary>The innermost bracket or brace that is still open.</summary>
    private readonly Stack<NodeEvent?> openBrackets = new([null]);

    private int lastLine = 1;

    private static Regex AnchoredValue => new(@":\s+&\S+\s+[^\s\[{][^\]}]*,", RegexOptions.NonBacktracking);

    public Place PlaceOf(ParsingEvent item) => placeOfLine((int)item.Start.Line);

    public ParsingEvent Next()
    {
        var item = Parse();
        lastLine = (int)item.Start.Line;

        // A value seems to be missing when the line below it is not indented with plain spaces.
        var suspect = item is ScalarEvent { Style: ScalarStyle.Plain, Value: "" } ? lastLine + 1 : lastLine;
        if (item is NodeEvent && openBrackets.Peek() is null && blanks.InIndentation(suspect) is { } fault)
        {
            throw placeOfLine(suspect).Error(fault);
        }

        if (item is SequenceStart or MappingStart)
        {
            var isFlow = item is SequenceStart { Style: SequenceStyle.Flow } or MappingStart { Style: MappingStyle.Flow };
            openBrackets.Push(isFlow ? (NodeEvent)item : null);
        }
        else if (item is SequenceEnd or MappingEnd)
        {
            openBrackets.Pop();
        }

        return item;
    }

    private ParsingEvent Parse()
    {
        try
        {
            return parser.MoveNext() ? parser.Current! : throw new InvalidOperationException();
        }
        catch (YamlException fault)
        {
            throw Explain(fault.Message, (int)fault.Start.Line, (int)fault.End.Line);
        }
        catch (Exception fault) when (fault is InvalidOperationException or ArgumentException or OverflowException)
        {
            // The scanner lets these out for some malformed text, with no position.
            throw Explain("", lastLine, lastLine);
        }
    }

    private InputException Explain(string parserMessage, int firstLine, int endLine)
    {
        // For some tabs the parser blames the start of the mapping, far above.
        var lastSuspect = parserMessage.Contains(" tab ", StringComparison.Ordinal) ? int.MaxValue : endLine + 1;
        if (blanks.Between(firstLine - 1, lastSuspect).FirstOrDefault() is (var line, { } fault))
        {
            return placeOfLine(line).Error(fault);
        }

        // The parser refuses this valid YAML.
        if (openBrackets.Peek() is MappingStart && text.Split('\n').Skip(firstLine - 1).Take(1).Any(AnchoredValue.IsMatch))
        {
            return placeOfLine(firstLine)
                .Error("between braces, a single value with an anchor (&) is read only as the last. Move its key to the end.");
        }

        // It notices an open bracket only further down.
        if (openBrackets.Peek() is { } bracket && !parserMessage.Contains("quoted scalar", StringComparison.Ordinal))
        {
            var opening = bracket is SequenceStart ? '[' : '{';
            return PlaceOf(bracket).Error($"the '{opening}' here is not closed, or holds a fault. {parserMessage}".TrimEnd());
        }

        // A key that is indented too far seems to go on with the value above it.
        var blamed = parserMessage.Contains("invalid mapping", StringComparison.Ordinal) ? endLine : firstLine;
        return placeOfLine(blamed)
            .Error($"this is not valid YAML. Check the indentation, quotes and colons. {parserMessage}".TrimEnd());
    }
}
