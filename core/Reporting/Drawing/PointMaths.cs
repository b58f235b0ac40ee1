using SkiaSharp;

namespace PiHarness.Reporting.Drawing;

internal static class PointMaths
{
    public static SKPoint Times(this SKPoint point, float factor) => new(factor * point.X, factor * point.Y);

    public static SKPoint Left(this SKPoint point) => new(point.Y, -point.X);

    public static SKPoint Direction(this SKPoint point) => point.Length > 0 ? point.Times(1 / point.Length) : new SKPoint(0, 1);
}
