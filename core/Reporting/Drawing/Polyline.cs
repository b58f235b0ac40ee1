using SkiaSharp;

namespace PiHarness.Reporting.Drawing;

internal static class Polyline
{
    /// <summary>In pixels.</summary>
    private const float Unseen = 0.15f;

    /// <summary>Bounds the work on a zigzag, where it would grow with the square of the length.</summary>
    private const int LongestPiece = 256;

    /// <summary>Drops corners too slight to see, which only swell the files (Douglas and Peucker's method).</summary>
    public static List<T> Simplified<T>(IReadOnlyList<T> path, Func<T, SKPoint> pixel)
    {
        var pixels = path.Select(pixel).ToArray();
        var kept = new List<T> { path[0] };
        for (var start = 0; start < path.Count - 1; start += LongestPiece)
        {
            Keep(start, Math.Min(start + LongestPiece, path.Count - 1));
        }

        return kept;

        void Keep(int first, int last)
        {
            var (farthest, distance) = (last, Unseen);
            for (var index = first + 1; index < last; index++)
            {
                if (Distance(pixels[index], pixels[first], pixels[last]) is var away && away > distance)
                {
                    (farthest, distance) = (index, away);
                }
            }

            if (farthest == last)
            {
                kept.Add(path[last]);
                return;
            }

            Keep(first, farthest);
            Keep(farthest, last);
        }
    }

    private static float Distance(SKPoint point, SKPoint from, SKPoint to)
    {
        var (along, offset) = (to - from, point - from);
        var share = along.IsEmpty ? 0 : Math.Clamp(((offset.X * along.X) + (offset.Y * along.Y)) / along.LengthSquared, 0, 1);
        return (offset - along.Times(share)).Length;
    }
}
