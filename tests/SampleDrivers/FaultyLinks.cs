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

[Plugin("crossed", "Sends each wheel's speed to the other")]
public sealed class Crossed : MyKoala
{
    public override void Drive(double left, double right) => base.Drive(right, left);
}

[Plugin("wide", "Takes the track to be a tenth wider than it is")]
public sealed class Wide : MyKoala, IDriver
{
    Drivetrain IDriver.Drivetrain => Drivetrain with { Track = 0.33 };
}

[Plugin("ready", "Raises DTR and RTS")]
public sealed class Ready : MyKoala, IDriver
{
    LineSettings IDriver.Line => Line with { Dtr = true, Rts = true };
}
