using System.Globalization;

namespace PiHarness.Plugins.Hardware.Koala;

/// <summary>
/// Answers the Koala's requests. Those that set gains, lamps and output lines are acknowledged, and do nothing.
/// </summary>
internal sealed class KoalaFirmware(KoalaChassis chassis)
{
    /// <summary>The real wording is not known. This is that of related robots.</summary>
    private const string Refusal = "z,Protocol error";

    private const int FarthestTarget = (1 << 23) - 2;
    private const int FullPower = 255;

    /// <summary>Battery voltage, total current, air temperature, the two motors' currents, and battery temperature.</summary>
    private static readonly int[] Housekeeping = [600, 50, 200, 0, 0, 200];

    private (int Left, int Right) _profileSpeeds = (20, 20);

    public string Answer(ReadOnlySpan<byte> request)
    {
        // One driver ends its requests with a comma.
        request = request is [_, .., (byte)','] ? request[..^1] : request;
        var (left, right) = (chassis.Left, chassis.Right);
        return request.IsEmpty ? Refusal : ((char)request[0], KoalaText.Numbers(request)) switch
        {
            ('D', [var a, var b]) => Done('d', () => SetSpeeds(a, b)),
            ('H', []) => Reply('h', left.Count, right.Count),
            ('N', []) => Reply('n', [.. KoalaFacts.Sensors.Select(chassis.Proximity)]),
            ('E', []) => Reply('e', left.Speed, right.Speed),
            ('G', [var a, var b]) => Done('g', () => (left.Count, right.Count) = (a, b)),
            ('P', [var a, var b]) => Done('p', () => SetSpeeds(Powered(a), Powered(b))),
            ('C', [var a, var b]) when IsInReach(a) && IsInReach(b) => Done('c', () => GoTo(a, b)),
            ('J', [> 0 and var a, _, > 0 and var b, _]) => Done('j', () => _profileSpeeds = (Limited(a), Limited(b))),
            ('K', []) => Reply('k', [.. left.Status, .. right.Status]),
            ('A' or 'F', [_, _, _]) or ('L', [0 or 1, >= 0 and <= 2]) or ('Q', [>= 0 and <= 11, >= 0 and <= 2]) =>
                $"{char.ToLowerInvariant((char)request[0])}",
            ('B', []) => "b,1.0,1.0",
            ('I', [_]) => Reply('i', 0),
            ('Y', [_]) => Reply('y', 0),
            ('M', [>= 0 and <= 5 and var channel]) => Reply('m', Housekeeping[channel]),
            ('O', []) => Reply('o', [.. KoalaFacts.Sensors.Select(_ => 500)]),
            ('S', []) => Reply('s', 3000),
            _ => Refusal,
        };
    }

    private void SetSpeeds(int left, int right)
    {
        (chassis.Left.Speed, chassis.Left.Target) = (Limited(left), null);
        (chassis.Right.Speed, chassis.Right.Target) = (Limited(right), null);
    }

    private void GoTo(int left, int right)
    {
        chassis.Left.GoTo(left, _profileSpeeds.Left);
        chassis.Right.GoTo(right, _profileSpeeds.Right);
    }

    private static bool IsInReach(int target) => target is >= -FarthestTarget and <= FarthestTarget;

    /// <summary>What the real one does beyond its top speed is not known.</summary>
    private static int Limited(int speed) => Math.Clamp(speed, -KoalaFacts.TopSpeed, KoalaFacts.TopSpeed);

    private static int Powered(int power) => Math.Clamp(power, -FullPower, FullPower) * KoalaFacts.TopSpeed / FullPower;

    private static string Done(char letter, Action change)
    {
        change();
        return $"{letter}";
    }

    private static string Reply(char letter, params int[] values) =>
        $"{letter},{string.Join(',', Array.ConvertAll(values, value => value.ToString(CultureInfo.InvariantCulture)))}";
}
