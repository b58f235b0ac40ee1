using System.CommandLine;
using PiHarness.Engine;

namespace PiHarness.Cli.Robots;

/// <summary>The options that set up an emulator's world.</summary>
internal sealed class Arena
{
    public Option<long> Seed { get; } = new("--seed")
    {
        Description = "For an emulator's slip and faults.",
        HelpName = "N",
        DefaultValueFactory = _ => 1,
    };

    public Option<string[]> Obstacles { get; } = new("--obstacle")
    {
        Description = "A cylinder in an emulator's way, in metres. Repeatable.",
        HelpName = "X,Y,RADIUS",
    };

    public void Start(Named<IEmulator> emulator, Call call)
    {
        var obstacles = (call.Parsed.GetValue(Obstacles) ?? []).Select(Parse).ToList();
        emulator.Call(robot =>
        {
            robot.Start(StreamKey.FromSeed(call.Parsed.GetValue(Seed)));
            obstacles.ForEach(robot.Place);
        });
    }

    private Obstacle Parse(string text)
    {
        var place = new Place($"{Obstacles.Name} {text}");
        return Array.ConvertAll(text.Split(','), part => Numbers.Real(new(place, part))) is [var x, var y, > 0 and var radius]
            ? new(x, y, radius)
            : throw place.Error("write it as X,Y,RADIUS, such as 1,0,0.15.");
    }
}
