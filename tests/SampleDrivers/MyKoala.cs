using System.Globalization;
using System.Text;
using PiHarness;

namespace MyRobot;

[Plugin("my-koala", "A plain driver for the Koala, which gives up at the first bad reply")]
public class MyKoala : IDriver
{
    private const double Pulse = 0.045e-3;

    private ITransport _line = null!;
    private Drivetrain _wheels = null!;
    private WheelCounts? _before;
    private Pose _pose;

    public Drivetrain Drivetrain => new(Track: 0.3, Pulse, Pulse, CounterBits: 32);

    public LineSettings Line => new(Baud: 38400, StopBits: 2);

    public void Open(ITransport transport, IClock clock) => _line = transport;

    public virtual void Drive(double left, double right) =>
        Ask(FormattableString.Invariant($"D,{(int)Math.Round(left / Pulse / 100)},{(int)Math.Round(right / Pulse / 100)}"));

    public virtual WheelCounts ReadCounts() =>
        Ask("H") is [var left, var right] ? new(left, right) : throw new DeviceException("the counters' reply is garbled.");

    public IReadOnlyList<int> ReadProximity() => Ask("N");

    public void Begin(Drivetrain drivetrain) => (_wheels, _before, _pose) = (drivetrain, null, default);

    public Pose? Update(double time, WheelCounts counts)
    {
        var before = _before ?? counts;
        var left = _wheels.TicksBetween(before.Left, counts.Left) * _wheels.LeftTick;
        var right = _wheels.TicksBetween(before.Right, counts.Right) * _wheels.RightTick;
        var (length, turn) = ((left + right) / 2, (right - left) / _wheels.Track);
        var (sin, cos) = Maths.SinCos(_pose.Heading + turn / 2);
        _before = counts;
        return _pose = new(time, _pose.X + length * cos, _pose.Y + length * sin, _pose.Heading + turn);
    }

    private int[] Ask(string request)
    {
        _line.Write(Encoding.ASCII.GetBytes(request + "\n"));
        var (reply, next) = ("", new byte[1]);
        while (!reply.EndsWith('\n'))
        {
            reply += _line.Read(next, TimeSpan.FromSeconds(0.4)) == 1
                ? (char)next[0]
                : throw new DeviceException("the robot does not answer. Check its cable.");
        }

        return [.. reply.Split(',').Skip(1).Select(number => int.Parse(number, CultureInfo.InvariantCulture))];
    }
}
