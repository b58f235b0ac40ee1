using System.CommandLine;
using System.Text.Json.Nodes;
using PiHarness.Engine;
using PiHarness.Robots.Driving;
using PiHarness.Robots.Sessions;

namespace PiHarness.Cli.Robots;

internal sealed class RecordCommand
{
    private const double DefaultSpeed = 0.09, DefaultRate = 10;

    private readonly Argument<string> _file = new("FILE")
    {
        Description = "A new file for the recording.",
        DefaultValueFactory = _ => "recording.jsonl",
    };
    private readonly Option<string> _driver = new("--driver")
    {
        Description = "A driver plugin.",
        HelpName = "NAME",
        DefaultValueFactory = _ => "koala",
    };
    private readonly Option<string[]> _sets = SuiteOptions.NewSet("driver.baud=9600 or emulator.fault=stuck-sensor");
    private readonly Option<double?> _speed =
        RobotOptions.NewNumber("--speed", "M/S", "The wheels' speed; 0.09 by default.", 1e-3, 10);
    private readonly Option<double?> _rate =
        RobotOptions.NewNumber("--rate", "HZ", "How often the robot is read; 10 by default.", 0.5, 1000);
    private readonly Arena _arena = new();

    private readonly Option<string> _port = new("--port")
    {
        Description = "A serial port, or an emulator plugin.",
        HelpName = "DEVICE|NAME",
        DefaultValueFactory = _ => EmulateCommand.DefaultEmulator,
    };

    private readonly Option<string> _moves = new("--moves")
    {
        Description = "Forward and back in metres, left and right in degrees, wait in seconds.",
        HelpName = "MOVES",
        DefaultValueFactory = _ => "forward 0.3, left 90, forward 0.3, right 90",
    };

    public static Command Create(Shell shell)
    {
        var self = new RecordCommand();
        var command = new Command("record", "Drive a robot, and save the bytes both ways with their times.")
        {
            self._file, self._port, self._driver, self._moves, self._speed, self._rate, self._sets, self._arena.Seed,
            self._arena.Obstacles,
        };
        return shell.HandleHere(command, self.Run);
    }

    /// <summary>A lost robot keeps its own words, and any other exception names the plugin.</summary>
    private static void Drive(Named<IDriver> driver, Action work)
    {
        try
        {
            work();
        }
        catch (Exception error) when (error is not DeviceException && PluginException.IsUnexplained(error))
        {
            throw PluginException.From(driver.Name, error);
        }
    }

    private ExitCode Run(Call call)
    {
        var (robots, sets, port) = (call.Factory.Robots, call.Sets(_sets, "driver", "emulator"), call.Typed(_port)!);
        var driver = robots.Create<IDriver>(call.Typed(_driver)!, sets["driver"]);
        var moves = Move.Parse(
            call.Typed(_moves)!, call.Parsed.GetValue(_speed) ?? DefaultSpeed, driver.Call(plugin => plugin.Drivetrain.Track));
        var emulator = robots.EmulatorAt(port, sets["emulator"]);
        if (emulator is not null)
        {
            _arena.Start(emulator, call);
        }
        else if (sets["emulator"].FirstOrDefault() is { } idle)
        {
            throw idle.Place.Error($"{port.Text} is a device. Give this to 'robot emulate', or name the emulator as the port.");
        }

        var path = call.PathOf(call.Parsed.GetRequiredValue(_file));
        if (Path.Exists(path))
        {
            throw new Place(path).Error("this file exists, and a recording cannot be made again. Name a new one, or remove it.");
        }

        var header = new SessionHeader(driver.Name, port.Text, emulator is not null, sets["driver"].GroupBy(set => set.Key)
            .ToDictionary(same => same.Key, same => Overlay.Text(same.Last().Value)))
        {
            Line = driver.Call(plugin => plugin.Line),
        };
        var line = robots.LineTo(port.Text, emulator?.Instance, header.Line);
        var recorder = new RecordingDriver(driver.Instance, line, emulator?.Instance);

        // The header is written first, so that the robot does not drive for nothing.
        AtomicFile.Write(path, SessionFile.Text(header));
        using var file = new GrowingFile(path);
        var (saved, full) = (0, (IOException?)null);
        void Save()
        {
            try
            {
                file.Append(full is null ? SessionFile.Text(recorder.Entries.Skip(saved)) : "");
                saved = recorder.Entries.Count;
            }
            catch (Exception error) when (error is IOException or ArgumentOutOfRangeException)
            {
                throw full = new($"cannot write {path} any further, so the robot was stopped. What it holds so far can be read.");
            }
        }

        try
        {
            Drive(
                driver, () => recorder.Run(moves, TimeSpan.FromSeconds(1 / (call.Parsed.GetValue(_rate) ?? DefaultRate)), Save));
        }
        catch (PluginException) when (full is not null)
        {
            throw full;
        }
        finally
        {
            Save();
            call.Screen.Note($"Saved {path}.");
        }

        Show(call, path, header, recorder.Entries);
        return ExitCode.Fine;
    }

    private static void Show(Call call, string path, SessionHeader header, IReadOnlyList<SessionEntry> entries)
    {
        var (samples, seconds) = (entries.Count(entry => entry.Counts is not null), entries[^1].Time);
        if (call.WantsJson)
        {
            call.Screen.Say(
                new JsonObject
                {
                    ["file"] = path,
                    ["samples"] = samples,
                    ["duration"] = seconds,
                    ["simulated"] = header.Simulated,
                });
        }
        else
        {
            call.Screen.Say(
                $"{Wording.Count(samples, "sample")} in "
                + $"{Wording.Quantity(seconds, "s")}{(header.Simulated ? ", simulated" : "")}.");
        }
    }
}
