using System.CommandLine;
using PiHarness.Reporting.Traces;
using PiHarness.Robots;
using PiHarness.Robots.Checks;
using PiHarness.Robots.Driving;

namespace PiHarness.Cli.Robots;

internal sealed class ValidateCommand
{
    private readonly Argument<string[]> _files = new("FILE")
    {
        Description = "A table, a ROS 1 or ROS 2 bag, or what 'robot record' saved.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> _robot = RobotOptions.NewRobot();
    private readonly OutputOptions _out =
        new("trace validate", Path.Combine(OutputOptions.DefaultFolder, "validate"), TraceReport.Names);
    private readonly Option<string[]> _sets = SuiteOptions.NewSet("robot.track=0.21");
    private readonly Option<string> _driver = new("--driver")
    {
        Description = "A hardware plugin to pass the recorded counts through.",
        HelpName = "NAME",
    };
    private readonly Option<string> _truth = RobotOptions.NewTruth();
    private readonly Option<string[]> _allow = new("--allow")
    {
        Description = "Make the findings of this kind warnings, which do not give exit code 1. Repeatable.",
        HelpName = "KIND",
    };
    private readonly Option<bool> _strict = new("--strict") { Description = "Make every other warning an error." };
    private readonly Option<bool> _soundnessOnly = new("--soundness-only") { Description = "Check only times and counters." };
    private readonly Option<IntegrationRule> _rule =
        RobotOptions.NewChoice<IntegrationRule>("--rule", "How the wheels are integrated");
    private readonly Option<Alignment> _align =
        RobotOptions.NewChoice<Alignment>("--align", "How odometry is laid on the ground truth");
    private readonly Option<double?> _pairWithin = RobotOptions.NewPairWithin();
    private readonly Option<double?> _rpeFrames =
        RobotOptions.NewNumber("--rpe-frames", "N", "The step of the relative pose error; 1 by default.", 1, 1e9);
    private readonly Option<bool> _rpeEveryStart = new("--rpe-every-start")
    {
        Description = "Start such a step at every sample, not end to end.",
    };

    public static Command Create(Shell shell)
    {
        var self = new ValidateCommand();
        var command = new Command("validate", "Check recordings, and a driver against them, and name their faults.")
        {
            self._files, self._robot, self._sets, self._driver, self._truth, self._soundnessOnly, self._allow, self._strict,
            self._rule, self._align, self._pairWithin, self._rpeFrames, self._rpeEveryStart,
        };
        self._out.AddTo(command);
        return shell.HandleWhole(command, self.Run);
    }

    private ExitCode Run(Call call)
    {
        var sets = call.Sets(_sets, "robot", "driver");
        var (profile, options, files) =
            (call.Profile(_robot, sets["robot"]), Options(call, sets["driver"]), call.Parsed.GetRequiredValue(_files));
        TraceResult Check(string file)
        {
            try
            {
                var result = new Validation(call.PathOf(file), profile, options).Result();
                return result with { File = file, Error = result.Error is { } why ? $"{file}: {why}" : null };
            }
            catch (Exception error) when (files.Length > 1
                && error is InputException or IOException or UnauthorizedAccessException)
            {
                // One bad file must not hide the others' results.
                return new(file) { Error = error.Message };
            }
        }

        var (folder, traces) = (_out.Open(call), files.Select(Check).ToList());
        var keys = Overlay.Flatten(profile.Written).Select(key => (key.Key, Overlay.Text(key.Value)));
        var drive = call.Plugins.Find(PluginKind.Hardware, profile.Drive.Text)?.AsUsed();
        folder.Provenance = Invocation.Of(
            call, folder.Paths, [SettingGroup.Of($"The profile {profile.Name}", keys)], drive is null ? [] : [drive]);
        TraceReport.Write(traces, folder);
        folder.Notes.ForEach(note => call.Screen.Note($"warning: {note}"));
        if (call.WantsJson)
        {
            call.Screen.Output.Write(TraceJson.Text(traces));
        }
        else
        {
            traces.FindAll(trace => trace.Answers.Count > 0).ForEach(trace => TraceText.Show(trace, call.Screen));
            call.Screen.Say($"{TraceText.Totals(traces)} Report: {folder.PathOf("report.html")}");
        }

        traces.FindAll(trace => trace.Error is not null).ForEach(trace => call.Screen.Note($"error: {trace.Error}"));
        return traces.Exists(trace => trace.Error is not null) ? ExitCode.BadInput
            : traces.Exists(trace => trace.HasErrors) ? ExitCode.CheckFailed
            : ExitCode.Fine;
    }

    private static FindingKind KindOf(string word)
    {
        var kinds = Enum.GetValues<FindingKind>().ToDictionary(kind => kind.Word(), StringComparer.OrdinalIgnoreCase);
        return kinds.TryGetValue(word, out var found)
            ? found
            : throw new Place("--allow").Error(Spelling.Unknown("kind", word, kinds.Keys));
    }

    private ValidationOptions Options(Call call, IEnumerable<Field> driverSets)
    {
        var (driver, soundnessOnly) = (call.Typed(_driver), call.Parsed.GetValue(_soundnessOnly));
        if (driver is null && driverSets.FirstOrDefault() is { } idle)
        {
            throw idle.Place.Error("this sets a driver's parameter. Name the driver with --driver.");
        }

        if (driver is not null && soundnessOnly)
        {
            throw driver.Place.Error("--soundness-only would leave it unchecked. Drop one of the two.");
        }

        var odometer = driver is null ? null : call.Factory.Robots.Create<IOdometer>(driver, driverSets);
        return new()
        {
            Driver = odometer is null ? null : new NamedOdometer(odometer),
            DriversOwn = odometer?.Call(plugin => (plugin as IDriver)?.Drivetrain),
            Allowed = [.. (call.Parsed.GetValue(_allow) ?? []).SelectMany(words => words.Split(',')).Select(KindOf)],
            IsStrict = call.Parsed.GetValue(_strict),
            TruthPath = call.PathIn(_truth),
            SoundnessOnly = soundnessOnly,
            Rule = call.Parsed.GetValue(_rule),
            Alignment = call.Parsed.GetValue(_align),
            PairWithin = call.Parsed.GetValue(_pairWithin),
            RpeFrames = (int?)call.Parsed.GetValue(_rpeFrames) ?? 1,
            RpeEveryStart = call.Parsed.GetValue(_rpeEveryStart),
            Cancellation = call.Surroundings.Cancellation,
        };
    }
}
