using System.CommandLine;
using System.Text.Json.Nodes;
using PiHarness.Cli.Terminal;
using PiHarness.Robots;
using PiHarness.Robots.Calibration;
using PiHarness.Robots.Checks;

namespace PiHarness.Cli.Robots;

internal static class CalibrateCommand
{
    private enum Method
    {
        LeastSquares,
        Umbmark,
    }

    public static Command Create(Shell shell)
    {
        var files = new Argument<string[]>("FILE")
        {
            Description = "Recordings with ground truth.",
            Arity = ArgumentArity.OneOrMore,
        };
        var output = new OutputOptions("trace calibrate", OutputOptions.DefaultFolder, []);
        var (robot, sets) = (RobotOptions.NewRobot(), SuiteOptions.NewSet("robot.track=0.21"));
        var side =
            RobotOptions.NewNumber("--side", "M", "The side of the square that was driven; measured by default.", 1e-3, 1e4);
        var method = RobotOptions.NewChoice<Method>("--method", "Whose correction goes into the profile");
        var (pairWithin, truth) = (RobotOptions.NewPairWithin(), RobotOptions.NewTruth());
        var command = new Command("calibrate", "Estimate the wheels' sizes and the track, and write a corrected profile.")
        {
            files, robot, sets, truth, side, method, pairWithin,
        };
        output.AddTo(command);
        return shell.HandleWhole(command, call =>
        {
            var profile = call.Profile(robot, call.Sets(sets, "robot")["robot"]);
            var options = new ValidationOptions
            {
                TruthPath = call.PathIn(truth),
                PairWithin = call.Parsed.GetValue(pairWithin),
                Cancellation = call.Surroundings.Cancellation,
            };
            var paths = Array.ConvertAll(call.Parsed.GetRequiredValue(files), call.PathOf);
            var result = new Calibrator(paths, profile, call.Parsed.GetValue(side), options);
            var chosen = call.Parsed.GetValue(method);
            var corrected = (chosen == Method.Umbmark ? result.ByUmbmark : result.LeastSquares)
                ?? throw new Place("--method umbmark")
                    .Error("it needs a square, driven both ways. Add such runs, and give its --side.");
            var (folder, name) = (output.Folder(call), $"{profile.Name}-calibrated.yaml");
            var text =
                ProfileText.Of(corrected.Profile, $"Calibrated by {chosen.Word()} on {Wording.Count(result.RunCount, "run")}.");
            folder.Fill(() => folder.Write(name, text), isWhole: false);
            var path = folder.PathOf(name);
            if (call.WantsJson)
            {
                call.Screen.Say(Document(result, path));
            }
            else
            {
                Show(result, profile, call.Screen);
                call.Screen.Say($"Profile, by {chosen.Word()}: {path}");
            }

            return ExitCode.Fine;
        });
    }

    private static void Show(Calibrator result, RobotProfile given, Screen screen)
    {
        static string Fixed(double? value) => value is { } known ? FormattableString.Invariant($"{known:0.000000}") : "n/a";
        static string[] Row(string name, Correction correction)
        {
            var (profile, fitted, heldOut) = correction;
            double?[] values =
                [profile.Track, profile.LeftDiameter, profile.RightDiameter, fitted.Rmse, heldOut?.Rmse, heldOut?.EndError];
            return [name, .. values.Select(Fixed)];
        }

        List<string[]> rows =
        [
            ["in metres", "track", "left wheel", "right wheel", "RMSE, fitted", "RMSE, left out", "end error, left out"],
            Row("as given", new(given, result.Before, result.Before)),
            Row("least squares", result.LeastSquares),
        ];
        screen.Columns(result.ByUmbmark is { } umbmark ? rows.Append(Row("UMBmark", umbmark)) : rows);
        if (result.LeastSquares.Profile.Wheelbase is { } wheelbase)
        {
            screen.Say($"Wheelbase: {Fixed(given.Wheelbase)} m as given, {Fixed(wheelbase)} m by least squares.");
        }

        if (result.LeastSquares.Profile.SteeringZero is not 0 and var zero)
        {
            screen.Say($"The steering reads {Wording.Quantity(zero, "°")} when the robot goes straight.");
        }

        if (result.Square is { } square)
        {
            screen.Say($"UMBmark: Eb {Fixed(square.Eb)}, Ed {Fixed(square.Ed)}, "
                + $"Emax {Fixed(square.Emax)} m before and {Fixed(result.CorrectedEmax)} m after.");
        }

        result.Notes.ForEach(note => screen.Say($"note: {note}"));
    }

    private static JsonObject Document(Calibrator result, string path) => new()
    {
        ["runs"] = result.RunCount,
        ["before"] = Document(result.Before),
        ["leastSquares"] = Document(result.LeastSquares, []),
        ["umbmark"] = result is not { Square: { } square, ByUmbmark: { } correction } ? null : Document(correction,
        [
            ("side", square.Side), ("cwX", square.Clockwise.X), ("cwY", square.Clockwise.Y),
            ("ccwX", square.Anticlockwise.X), ("ccwY", square.Anticlockwise.Y), ("emax", square.Emax),
            ("alpha", square.Alpha), ("beta", square.Beta), ("eb", square.Eb), ("ed", square.Ed),
            ("correctedEmax", result.CorrectedEmax),
        ]),
        ["notes"] = Json.List(result.Notes, note => note),
        ["profile"] = path,
    };

    private static JsonObject Document(Correction correction, (string Key, double Value)[] more)
    {
        var profile = correction.Profile;
        (string Key, double Value)[] numbers =
        [
            ("track", profile.Track), ("wheelDiameter", profile.WheelDiameter), ("wheelRatio", profile.WheelRatio),
            ("leftDiameter", profile.LeftDiameter), ("rightDiameter", profile.RightDiameter),
            ("wheelbase", profile.Wheelbase ?? double.NaN), .. more,
        ];
        return new(numbers.Select(number => KeyValuePair.Create(number.Key, (JsonNode?)Json.Number(number.Value))))
        {
            ["fitted"] = Document(correction.Fitted),
            ["heldOut"] = Document(correction.HeldOut),
        };
    }

    private static JsonObject? Document(RunErrors? errors) =>
        errors is null ? null : new() { ["rmse"] = Json.Number(errors.Rmse), ["endError"] = Json.Number(errors.EndError) };
}
