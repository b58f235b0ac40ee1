using System.Text.Json;

namespace PiHarness.Engine.Protocols;

public enum StepKind
{
    Walk,
    Route,
    Turn,
    Face,
    Lure,
    Hold,
    Displace,
    Release,
    TurnCue,
    Odometer,
    Speed,
    Slope,
    Gait,
    Wall,
    Channel,
    Food,
    Reset,
    Shrink,
    Shake,
    Set,
    Lesion,
}

/// <summary>One step of a protocol, in metres, seconds and degrees.</summary>
/// <param name="Number">From 1.</param>
/// <param name="Values">Empty for 'none' or 'random'.</param>
public sealed record ProtocolStep(int Number, StepKind Kind, IReadOnlyList<double> Values)
{
    /// <summary>Stands in every refusal of a step that the agent cannot take.</summary>
    public const string NotApplicable = "is not applicable";

    public IReadOnlyList<RecordedRoute> Routes { get; init; } = [];

    public string Word => WordFor(Kind);

    /// <summary>As a refusal names it.</summary>
    public string Subject => FormattableString.Invariant($"protocol.{Number}");

    /// <summary>Whether the rest of the trial needs another loop.</summary>
    public bool ChangesSettings => Kind is StepKind.Set or StepKind.Lesion;

    public static string WordFor(StepKind kind) => JsonNamingPolicy.CamelCase.ConvertName($"{kind}");

    public MisfitException Refusal(string reason) => new(Subject, $"the step '{Word}' {NotApplicable}, since {reason}");
}

/// <param name="T">Null for a route without times.</param>
public sealed record RecordedRoute(IReadOnlyList<double> X, IReadOnlyList<double> Y, IReadOnlyList<double>? T);

/// <param name="Speed">In m/s, until a step changes it.</param>
/// <param name="Memory">The signals, cells or links that hold the home vector. Empty if the scenario names none.</param>
public sealed record Protocol(IReadOnlyList<ProtocolStep> Steps, double Speed, IReadOnlyList<string> Memory)
{
    /// <summary>The measure that is 1 if the release ended before a search began.</summary>
    public const string EndsOnRun = "endsOnRun";

    /// <summary>
    /// In radians, at each point of a release. No animal walks exactly straight. A model that did would pass through home facing
    /// exactly away from it, and only rounding would decide when it turned. A value that moves less only trembles with this.
    /// </summary>
    public const double Sway = 1e-5;

    /// <summary>The index of the first step that this loop runs. Those before it were run under other settings.</summary>
    public int First { get; init; }

    public IEnumerable<ProtocolStep> InThisLoop => Steps.Skip(First).TakeWhile(step => !step.ChangesSettings);

    /// <summary>The step that ends this loop's part, unless that is the end of the protocol.</summary>
    public ProtocolStep? Change => Steps.Skip(First).FirstOrDefault(step => step.ChangesSettings);

    public Named<ITask> NewTask() => new("protocol", new ProtocolTask(this));
}
