using PiHarness.Robots.Checks;
using PiHarness.Robots.Comparing;

namespace PiHarness.Robots.Calibration;

/// <summary>Means over runs, in metres.</summary>
public sealed record RunErrors(double Rmse, double EndError);

/// <param name="Fitted">On the runs that it was fitted to.</param>
/// <param name="HeldOut">On each run, with that run left out of the fit. Null if too few would remain.</param>
public sealed record Correction(RobotProfile Profile, RunErrors Fitted, RunErrors? HeldOut);

/// <summary>Corrects a profile from recordings with ground truth.</summary>
public sealed class Calibrator
{
    /// <summary>With more runs than this, several are left out together.</summary>
    private const int MaxFolds = 6;

    private readonly List<CalibrationRun> _runs = [];

    /// <param name="side">Of the square that the runs drive. Without it, a square is recognised and measured.</param>
    /// <exception cref="InputException">
    /// A recording cannot be read, has no ground truth, or has a fault that no dimension mends.
    /// </exception>
    public Calibrator(IReadOnlyList<string> paths, RobotProfile profile, double? side, ValidationOptions options)
    {
        _runs.AddRange(paths.Select(path => Read(path, profile, options)));
        Before = ErrorsOf(_runs.Select(run => (run, profile)));
        var fit = new DimensionFit(_runs, profile, options.Cancellation);
        LeastSquares = Judge(fit.Profile, runs => new DimensionFit(runs, profile, options.Cancellation).Profile);
        var advice = DiagnosedFaults.AdviceFor(_runs[0].Trace.Kinematics);
        Notes.AddRange(fit.Unshown.Select(key => $"These routes hardly show '{key}', so it is left as it is."
            + (key == "wheelbase" && _runs[0].Trace.Kinematics.Steering.Length == 0 ? "" : $" Add {advice}.")));
        if (_runs.Count == 1)
        {
            Notes.Add("With one run, each half of it is left out in turn.");
        }

        if (_runs.Exists(run => !run.HasHeading || !run.Trace.Kinematics.HasTwoWheels))
        {
            Notes.AddRange(side is null ? [] : ["UMBmark needs two wheels, and a ground truth with headings."]);
        }
        else if ((side ?? Umbmark.SideOf(_runs, profile)) is { } length)
        {
            Square = Umbmark.Of(_runs, profile, length);
            ByUmbmark = Square is null
                ? null
                : Judge(Square.Correct(profile), runs => Umbmark.Of(runs, profile, length)?.Correct(profile));
            CorrectedEmax = ByUmbmark is null ? double.NaN : Umbmark.Of(_runs, ByUmbmark.Profile, length)?.Emax ?? double.NaN;
            Notes.AddRange(
                Square is null ? ["UMBmark needs the square driven both clockwise and anticlockwise."]
                : side is null ? [$"The square's side is taken as {Quantity(length, "m")}. If it was another, give --side."]
                : []);
        }
    }

    public int RunCount => _runs.Count;

    /// <summary>With the profile as it was.</summary>
    public RunErrors Before { get; }

    public Correction LeastSquares { get; }

    /// <summary>Null unless the runs are squares, driven both ways.</summary>
    public Umbmark? Square { get; }

    public Correction? ByUmbmark { get; }

    /// <summary>On the same runs, so it measures the fit and predicts nothing.</summary>
    public double CorrectedEmax { get; } = double.NaN;

    public List<string> Notes { get; } = [];

    private static RunErrors ErrorsOf(IEnumerable<(CalibrationRun Run, RobotProfile Profile)> trials)
    {
        var each = trials.Select(trial => trial.Run.Errors(trial.Profile).Select(error => Maths.Length(error.X, error.Y)))
            .Select(errors => new RunErrors(Math.Sqrt(errors.Average(error => error * error)), errors.Last())).ToList();
        return new(each.Average(run => run.Rmse), each.Average(run => run.EndError));
    }

    private CalibrationRun Read(string path, RobotProfile profile, ValidationOptions options)
    {
        var validation = new Validation(path, profile, options);
        var truth = validation.Pairing?.Truth
            ?? throw new Place(path).Error("calibration needs ground truth, and this recording has none.");
        validation.Trace.Findings.RefuseSpoiling(path, "no calibration mends this recording");
        foreach (var finding in validation.Trace.Findings.InOrder().Where(finding => finding.IsFault))
        {
            if (finding.Question is Question.Trace or Question.World
                && finding.Kind is not (FindingKind.WheelScale or FindingKind.TrackWidth)
                && !validation.IsOfTheSteeringsZero(finding))
            {
                Notes.Add($"{path} has a fault that may spoil the fit. {finding.Message}");
            }
        }

        return CalibrationRun.Within(validation.Trace, truth, 0, truth.Count - 1);
    }

    private Correction Judge(RobotProfile fitted, Func<IReadOnlyList<CalibrationRun>, RobotProfile?> fit)
    {
        List<CalibrationRun> parts = _runs is [var only] ? [.. only.Halves()] : _runs;
        var heldOut = (from fold in parts.Index().GroupBy(part => part.Index % MaxFolds, part => part.Item)
                       let profile = fit([.. parts.Except(fold)])
                       from run in fold
                       select (run, profile)).ToList();
        var canJudge = heldOut.TrueForAll(trial => trial.profile is not null && trial.run.Last > trial.run.First);
        return new(fitted, ErrorsOf(_runs.Select(run => (run, fitted))), canJudge ? ErrorsOf(heldOut!) : null);
    }
}
