namespace PiHarness.Robots.Tests.Validating;

/// <summary>Public recordings of robots that nothing here was made for.</summary>
public sealed class RealRobotTests
{
    private static readonly string[] Labyrinth =
        ["wheels=speeds", "wheelUnit=m", "topSpeed=10", "rows.point2=[time, x, y]", "rows.odom2diff=[time, right, left]",
            "track=0.0785"];

    [FactIf(Available.SharedData)]
    public void The_Husky_passes_once_its_IMU_is_declared_to_have_y_up()
    {
        var (found, declared) = (Clearpath("test1.bag"), Clearpath("test1.bag", "imuUp=y"));

        Assert.Contains("set 'imuUp' to y", found.Findings.Single(finding => finding.Severity == Severity.Error).Message);
        Assert.Equal(("dropout", false), (declared.Kinds(), declared.HasErrors));
        Assert.Equal(["yes", "not checked", "yes", "yes"], declared.Answers.Select(declared.OutcomeOf));
    }

    [FactIf(Available.SharedData)]
    public void The_Jackals_gyro_and_odometry_disagree() => Assert.Equal("odometry-mismatch", Clearpath("test2.bag").Kinds());

    [FactIf(Available.SharedData)]
    public void Both_faults_in_the_description_of_the_Labyrinth_data_are_found()
    {
        static TraceResult With(params string[] sets) => new Validation(
            Checkout.Shared("data", "robots", "labyrinth", "Indoor_UWB_Input.txt"),
            LoadProfile("koala", [.. Labyrinth, .. sets]),
            new() { TruthPath = Checkout.Shared("data", "robots", "labyrinth", "Indoor_UWB_GT.txt") }).Result();
        var (described, mended) = (With(), With("rows.odom2diff=[time, left, right]", "track=0.157"));

        Assert.Equal("swapped-wheels track-width", described.Kinds());
        Assert.Contains("set 'track' to 0.15", described.Findings[1].Message);
        Assert.Equal(1.03, described.Accuracy!.Ape.Position.Rmse, 0.005);
        Assert.Equal("", mended.Kinds());
        Assert.InRange(mended.Accuracy!.Ape.Position.Rmse, 0, 0.08);
    }

    private static TraceResult Clearpath(string bag, params string[] sets) => new Validation(
        Checkout.Shared("data", "robots", "robot-localization", bag),
        LoadProfile("koala", ["drive=skid", "track=0.555", "wheelbase=0.512", "wheelDiameter=0.33", "topSpeed=10", .. sets]),
        new()).Result();
}
