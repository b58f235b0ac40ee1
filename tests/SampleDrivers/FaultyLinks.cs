using PiHarness;

namespace MyRobot;

[Plugin("low-byte", "Keeps only the low byte of each count")]
public sealed class LowByte : MyKoala
{
    public override WheelCounts ReadCounts()
    {
        var counts = base.ReadCounts();
        return new(counts.Left & 0xFF, counts.Right & 0xFF);
    }
}

[Plugin("hasty", "Drives twice as fast as it is told")]
public sealed class Hasty : MyKoala
{
    public override void Drive(double left, double right) => base.Drive(2 * left, 2 * right);
}

[Plugin("crashing", "Throws once the wheels have turned")]
public sealed class Crashing : MyKoala
{
    public override WheelCounts ReadCounts() =>
        base.ReadCounts() is { Left: < 100 } counts ? counts : throw new InvalidOperationException("A bug.");
}
