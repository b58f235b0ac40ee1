using System.Text;

namespace PiHarness.Plugins.Hardware.Koala;

/// <summary>Pairs requests with their replies, which may be split, late, garbled or missing.</summary>
/// <remarks>
/// Replies carry no number, so a late one looks just like the one that is wanted. But they keep their order. So after a
/// failure the link asks something harmless with another letter, and drops all that comes before the answer to that.
/// </remarks>
internal sealed class KoalaLink(ITransport transport, IClock clock, TimeSpan patience, int attempts)
{
    /// <summary>Version, speeds, charge and status. They take turns, since the answer to one of these can be late too.</summary>
    private const string Markers = "BESK";

    private readonly byte[] _received = new byte[2 * KoalaText.LongestLine];
    private int _start, _end, _markersSent;
    private bool _isInStep = true;

    /// <summary>An earlier program may have left replies unread.</summary>
    public void DropWhatIsWaiting() => _isInStep = transport.Read(_received, TimeSpan.Zero) == 0;

    /// <summary>
    /// For a request that does no harm if it is made twice. It goes out at once, since it may be the one to stop.
    /// </summary>
    public void Order(string request)
    {
        if (!_isInStep)
        {
            Send(request);
        }

        Ask(request, 0, _ => true);
    }

    public int[] Ask(string request, int count, Func<int[], bool> isPlausible)
    {
        for (var attempt = 0; attempt < attempts; attempt++)
        {
            if (!_isInStep && !Resynchronise())
            {
                if (count == 0)
                {
                    // The robot may hear, though it is not heard.
                    Send(request);
                }

                continue;
            }

            Send(request);
            if (Reply(request[0], count) is { } values && isPlausible(values))
            {
                return values;
            }

            _isInStep = false;
        }

        throw new DeviceException($"the Koala gave no sound reply to '{request}' in {attempts} attempts. It may still be moving: "
            + "switch it off, then check its power, the cable, and that 'baud' suits its mode knob.");
    }

    private static byte ReplyLetter(char request) => (byte)char.ToLowerInvariant(request);

    private void Send(string request) => transport.Write(Encoding.ASCII.GetBytes(request + "\n"));

    private int[]? Reply(char request, int count)
    {
        var deadline = clock.Now + patience;
        while (NextLine(deadline, out var line))
        {
            if (!line.IsEmpty && !Markers.Contains(char.ToUpperInvariant((char)line[0]), StringComparison.Ordinal))
            {
                return line[0] == ReplyLetter(request) && KoalaText.Numbers(line) is { } values && values.Length == count
                    ? values
                    : null;
            }
        }

        return null;
    }

    private bool Resynchronise()
    {
        var marker = Markers[_markersSent++ % Markers.Length];
        Send($"{marker}");
        var deadline = clock.Now + patience;
        while (!_isInStep && NextLine(deadline, out var line))
        {
            // A reply that lost its line end has the marker's joined on.
            _isInStep = line.IndexOf([ReplyLetter(marker), (byte)',']) >= 0;
        }

        return _isInStep;
    }

    /// <summary>Waits for a whole line, however many pieces it comes in.</summary>
    private bool NextLine(TimeSpan deadline, out ReadOnlySpan<byte> line)
    {
        var isLate = false;
        int length;
        while ((length = _received.AsSpan(_start.._end).IndexOf((byte)'\n')) < 0)
        {
            // Noise at a wrong baud rate has no line ends, and may never stop.
            var kept = _end - _start < KoalaText.LongestLine ? _end - _start : 0;
            Array.Copy(_received, _start, _received, 0, kept);
            var left = deadline - clock.Now;
            var count = isLate ? 0 : transport.Read(_received.AsSpan(kept), left);
            (_start, _end, isLate) = (0, kept + count, left <= TimeSpan.Zero);
            if (count == 0 || left < -patience)
            {
                line = default;
                return false;
            }
        }

        line = _received.AsSpan(_start, length).TrimEnd((byte)'\r');
        _start += length + 1;
        return true;
    }
}
