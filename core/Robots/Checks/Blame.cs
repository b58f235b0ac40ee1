using PiHarness.Robots.Comparing;

namespace PiHarness.Robots.Checks;

/// <summary>A signal apart from two that disagree, which agrees with one of them.</summary>
internal sealed record ThirdSource(string Name, bool SidesWithTheWheels);

/// <summary>
/// Says whose fault a diagnosis is. Two signals that disagree do not show that, so unless a third decides, both are named.
/// </summary>
/// <param name="world">The wheels against the ground truth, a gyro or a compass.</param>
/// <param name="recorded">The wheels against the recorded odometry.</param>
/// <param name="turns">A gyro or a compass that has taken sides between the wheels and the ground truth.</param>
internal sealed class Blame(
    RobotProfile profile, MotionComparison? world, MotionComparison? recorded, MotionComparison? commands, ThirdSource? turns)
{
    private static readonly LookAlike Bias =
        new("the gyro has a bias, which a run that begins at rest would show", FindingKind.ImuBias);

    /// <summary>Whether the world's reference was first mended to fit the wheels, and so cannot bear them out.</summary>
    public bool IsWorldInDoubt { get; init; }

    /// <summary>The signal that the wheels were worked out from, if the recording has none.</summary>
    public string? StandIn { get; init; }

    /// <summary>
    /// Whether a car's joints are miswired. Their readings are then at odds, which each driver settles in its own way.
    /// </summary>
    public bool AreJointsAtOdds { get; init; }

    /// <summary>Whether the wheels, as the profile reads them, agree with the world.</summary>
    public bool IsProfileRight =>
        !IsWorldInDoubt && world?.Diagnosis is { Chosen.Mistakes: 0 } && new ComparisonAnswer(world, profile).IsConclusive;

    /// <summary>Whether the recorded odometry departs from the wheels just as the world does.</summary>
    public bool DriverMatchesTheWorld => Agree(recorded, 0.06);

    /// <summary>Whether the recorded odometry departs from the wheels in a way that says nothing of its driver.</summary>
    public bool IsDriverUntold =>
        AreJointsAtOdds && !DriverMatchesTheWorld && recorded?.Diagnosis?.Chosen is { Wiring.Mistakes: 0, Mistakes: > 0 };

    /// <summary>
    /// Wheels that are misread also seem not to do as they are told. But a wrong dimension explains no more than its own size.
    /// </summary>
    public bool AreCommandsUntold =>
        commands?.Diagnosis is { Chosen.Mistakes: > 0 } && world?.Diagnosis is { Chosen: { Mistakes: > 0 } misread }
        && Third is not { SidesWithTheWheels: true } && (misread.Wiring.Mistakes > 0 || IsWorldInDoubt || AreCommandsExplained);

    /// <summary>Whether the commands depart from the wheels much as the world does.</summary>
    public bool AreCommandsExplained => Agree(commands, 0.4);

    private ThirdSource? Third => turns ?? (world?.Diagnosis is { Chosen.Wiring.Mistakes: > 0 } && AreCommandsExplained
        ? new(commands!.Source.Name, SidesWithTheWheels: false)
        : null);

    /// <summary>For a comparison in which nothing but the driver can be wrong.</summary>
    public static void OnTheDriver(MotionComparison comparison, RobotProfile profile, Findings findings) =>
        Report(comparison, profile, findings, (fault, finding) => finding with { Message = $"{fault.Fact} {fault.InDriver}" });

    /// <summary>For wheels that disagree with each other.</summary>
    public static void OnTheWheels(MotionComparison comparison, RobotProfile profile, Findings findings) =>
        Report(comparison, profile, findings, (fault, finding) => finding with { Message = $"{fault.Fact} {fault.Test}" });

    public void Report(Findings findings, bool isGyrosBiasKnown)
    {
        Report(IsWorldInDoubt ? null : world, profile, findings, (fault, finding) => OfTheWorld(
            fault is { Kind: FindingKind.WheelScale, LookAlike: null } && world!.Source == ReferenceSource.Gyro
                && !isGyrosBiasKnown
                ? fault with { LookAlike = Bias }
                : fault,
            finding));
        Report(DriverMatchesTheWorld || IsDriverUntold ? null : recorded, profile, findings, OfTheDriver);
        Report(AreCommandsUntold ? null : commands, profile, findings, OfTheCommands);
    }

    private static void Report(
        MotionComparison? comparison, RobotProfile profile, Findings findings, Func<DiagnosedFault, Finding, Finding> word)
    {
        if (comparison?.Diagnosis is not { } diagnosis)
        {
            return;
        }

        var (faults, source) =
            (new DiagnosedFaults(diagnosis, profile, comparison.Windows.Reference.Interval), comparison.Source);
        foreach (var fault in faults.All)
        {
            var plain = source.Finding(fault.Kind, comparison.FirstSign, "") with { OrElse = faults.RivalsOf(fault.Kind) };
            var isSlight = source != ReferenceSource.Plugin && Math.Abs(fault.Factor - 1) < ReferenceSource.Slight;
            var finding =
                word(fault, fault.IsScrub ? plain.AsRemark() : isSlight ? plain with { Severity = Severity.Warning } : plain);
            findings.Add(finding with { Message = finding.Message + faults.Doubt }, source.Name);
        }
    }

    private bool Agree(MotionComparison? other, double within) =>
        !IsWorldInDoubt && world?.Diagnosis is { } one && other?.Diagnosis is { } two && one.Chosen.Resembles(two.Chosen, within);

    private Finding OfTheWorld(DiagnosedFault fault, Finding finding)
    {
        var name = world!.Source.Name;
        var mend = fault.Kind is FindingKind.SwappedWheels or FindingKind.ReversedWheel
            ? $"{fault.Test} If not, look at the encoders' cables and the driver. If so, or to read this recording as it is, "
                + $"{fault.InProfile} in the profile."
            : $"In the profile, {fault.InProfile}.{(recorded is null ? "" : " The driver needs the same change.")}";
        return (fault, Third) switch
        {
            (_, { SidesWithTheWheels: true } third) => finding with
            {
                Kind = FindingKind.OdometryMismatch,
                OrElse = [],
                Message = $"{fault.Fact} But {third.Name} agrees with the wheels, so the fault is that of {name}. "
                    + "Check its axes and its units, and leave the robot as it is.",
            },
            (_, var third) when StandIn is not null => OfTheStandIn(fault, finding, third is null ? fault.LookAlike : null),
            ({ IsScrub: true }, _) => finding with
            {
                Message = $"{fault.Fact} That is usual for wheels that skid. For odometry on this floor, {fault.InProfile}.",
            },
            _ when DriverMatchesTheWorld => finding with
            {
                Message = $"{fault.Fact} The recorded odometry agrees with {name}, so the robot and its driver are sound. "
                    + $"In the profile, {fault.InProfile}.",
            },
            ({ LookAlike: { } other }, null) => finding with
            {
                OrElse = other.Kind is { } kind ? [.. finding.OrElse, kind] : finding.OrElse,
                Message = $"{fault.Fact} It looks the same if {other.Words}, and nothing else here decides. {fault.Test} "
                    + $"Only if the wheels prove wrong, mend the robot, or {fault.InProfile} in the profile.",
            },
            (_, var third) => finding with
            {
                Message = $"{fault.Fact}{(third is null ? "" : $" That is borne out by {third.Name}.")} {mend}",
            },
        };
    }

    /// <summary>The profile turns a driver's motion into wheels and back again, so its dimensions cancel.</summary>
    private Finding OfTheStandIn(DiagnosedFault fault, Finding finding, LookAlike? other)
    {
        // A car's wheels were made to agree with its steering, so they cannot tell its wheelbase from their own size.
        if (world is { Source.Shows: Shows.Turns, Diagnosis.Model.Kinematics.Steering.Length: > 0 }
            && fault is { Kind: FindingKind.WheelScale, Factor: > 0 })
        {
            finding = finding with { Kind = FindingKind.TrackWidth, OrElse = [FindingKind.WheelScale] };
            fault = fault with
            {
                Fact = $"By {world.Source.Name}, the robot turns {Quantity(fault.Factor)} times as far as its wheels say.",
                InDriver = "Check the driver's wheelbase, the scale of its steering and its metres for each tick.",
                Test = "Drive one whole circle between marks on the floor, and see which of the two gives 360°.",
            };
        }

        return finding with
        {
            OrElse = other?.Kind is { } kind ? [.. finding.OrElse, kind] : finding.OrElse,
            Message = $"{fault.Fact} These wheels are worked out from {StandIn}, so no dimension in the profile mends that. "
                + (fault.Kind == FindingKind.Units ? "Check 'lengthUnit' and 'angleUnit'. " : "") + fault.InDriver
                + (other is null ? "" : $" It looks the same if {other.Words}, and nothing else here decides. {fault.Test}"),
        };
    }

    /// <summary>A slight error of calibration does not stop the world from deciding on a fault that is far larger.</summary>
    private bool BearsOutTheProfile(DiagnosedFault fault) => IsProfileRight
        || (!IsWorldInDoubt && world is { Diagnosis.Chosen: { Mistakes: > 0, IsNearlyRight: true }, Sensitivity: { } seen }
            && Math.Abs(fault.Factor - 1) is not < 4 * ReferenceSource.Calibration
            && !seen.SmallestFaults.Values.Any(double.IsNaN) && seen.UnseenWirings.Count == 0);

    private Finding OfTheDriver(DiagnosedFault fault, Finding finding) => BearsOutTheProfile(fault)
        ? finding with
        {
            Severity = fault.IsScrub ? Severity.Error : finding.Severity,
            IsFault = true,
            Message = $"{fault.Fact} The wheels agree with {world!.Source.Name}, so the fault is the driver's. {fault.InDriver}",
        }
        : finding with
        {
            Message = fault.IsScrub
                ? $"{fault.Fact} A driver for wheels that skid does that on purpose. To check the rest, {fault.InProfile}."
                : $"{fault.Fact} Either the driver or the profile is wrong, and nothing else here decides. {fault.Test} "
                    + $"If the profile proves wrong, {fault.InProfile}. If not: {fault.InDriver}",
        };

    /// <summary>A robot may well be slower than it is told, or turn otherwise. Only a fault makes it much faster.</summary>
    private Finding OfTheCommands(DiagnosedFault fault, Finding finding)
    {
        var whose = IsProfileRight
            ? $"The wheels agree with {world!.Source.Name}, so the motors do not get what is commanded. "
                + "Check which speed the driver sends to which motor, and in which unit."
            : "Either the motors or the encoders are at fault, and nothing else here decides. "
                + "Command a slow turn to the left, and watch the robot: if it does so, the motors are in order.";
        var isUsual = fault.Kind is FindingKind.TrackWidth or FindingKind.OdometryMismatch
            || (fault.Kind == FindingKind.WheelScale && fault.Factor is not < 1);
        return isUsual
            ? finding.AsRemark() with
            {
                Message = $"{fault.Fact} That may be no more than a limit of its motors or its "
                + "controller."
            }
            : finding with { Message = $"{fault.Fact} {whose}" };
    }
}
