using System.Globalization;

namespace PiHarness.Robots.Tests;

/// <summary>One row of a run: the true pose, and the ticks since the row before.</summary>
internal readonly record struct Row(double Time, double X, double Y, double Heading, double Right, double Left);

/// <summary>Makes up runs of a robot, exact but for whole ticks and the tracker's noise.</summary>
internal sealed record Drive(RobotProfile Robot)
{
    public double Rate { get; init; } = 20;

    /// <summary>In metres, and in radians for a marker that is one track wide.</summary>
    public double Noise { get; init; }

    public int Seed { get; init; } = 1;

    /// <summary>Straights, turns on the spot and a curve, with rests, in 22 s.</summary>
    public static (double Seconds, double Speed, double TurnRate)[] Tour(double speed = 0.2, double turnRate = 0.6) =>
        [(1, 0, 0), (4, speed, 0), (3, 0, turnRate), (3, speed, 0), (1, 0, 0), (3, 0, -turnRate), (4, speed, turnRate),
            (2, -speed, 0), (1, 0, 0)];

    public static string Csv(IEnumerable<Row> rows) => string.Concat(rows.Select(row =>
        string.Create(CultureInfo.InvariantCulture, $"{row.Time},{row.X},{row.Y},{row.Heading},{row.Right},{row.Left}\n")));

    public static Row[] Parse(string path) => [.. File.ReadLines(path)
        .Select(line => Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture)))
        .Select(cells => new Row(cells[0], cells[1], cells[2], cells[3], cells[4], cells[5]))];

    public Row[] Along(params (double Seconds, double Speed, double TurnRate)[] legs)
    {
        var (random, rows) = (StreamKey.FromSeed(Seed).Open(), new List<Row> { default });
        var (x, y, heading, left, right) = (0.0, 0.0, 0.0, 0.0, 0.0);
        foreach (var (_, speed, turnRate) in legs.SelectMany(leg => Enumerable.Repeat(leg, (int)Math.Round(leg.Seconds * Rate))))
        {
            var turned = heading + turnRate / Rate;
            x += turnRate == 0 ? speed / Rate * Math.Cos(heading) : speed / turnRate * (Math.Sin(turned) - Math.Sin(heading));
            y += turnRate == 0 ? speed / Rate * Math.Sin(heading) : speed / turnRate * (Math.Cos(heading) - Math.Cos(turned));
            double Ticks(int side, double diameter) =>
                (speed + side * turnRate * Robot.Track / 2) / Rate / (Math.PI * diameter) * Robot.TicksPerTurn!.Value;
            var (nextLeft, nextRight) = (left + Ticks(-1, Robot.LeftDiameter), right + Ticks(1, Robot.RightDiameter));
            rows.Add(new(
                rows.Count / Rate, x + Noise * random.Gaussian(), y + Noise * random.Gaussian(),
                turned + Noise / Robot.Track * random.Gaussian(),
                Math.Round(nextRight) - Math.Round(right), Math.Round(nextLeft) - Math.Round(left)));
            (heading, left, right) = (turned, nextLeft, nextRight);
        }

        return [.. rows];
    }
}
