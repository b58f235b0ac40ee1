using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using ScalarEvent = YamlDotNet.Core.Events.Scalar;

namespace PiHarness.Input;

/// <summary>The parser's events, one at a time, with its faults turned into input errors.</summary>
internal sealed class YamlEvents(string text, Func<int, Place> placeOfLine)
{
    private readonly Parser parser = new(new StringReader(text));
    private readonly YamlSyntaxAdvice advice = new(text.Split('\n'));

    /// <summary>The innermost bracket or brace that is still open.</summary>
    private readonly Stack<NodeEvent?> openBrackets = new([null]);

    private int lastLine = 1;

    public Place PlaceOf(ParsingEvent item) => placeOfLine((int)item.Start.Line);

    public ParsingEvent Next()
    {
        var item = Parse();
        lastLine = (int)item.Start.Line;

        // A value seems to be missing when the line below it is not indented with plain spaces.
        var suspect = item is ScalarEvent { Style: ScalarStyle.Plain, Value: "" } ? lastLine + 1 : lastLine;
        if (item is NodeEvent && openBrackets.Peek() is null && advice.IndentationFault(suspect) is { } fault)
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
        var (line, message) = advice.Explain(parserMessage, firstLine, endLine, openBrackets.Peek());
        return placeOfLine(line).Error(message);
    }
}
