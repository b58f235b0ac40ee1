using PiHarness.Engine.Loop;
using static PiHarness.Maths;

namespace PiHarness.Engine.Protocols;

/// <summary>Takes an agent through the steps of a protocol. Each step is cut into pieces that take some time.</summary>
internal sealed class ProtocolTask(Protocol protocol) : IHandlingTask
{
    /// <summary>An agent that faces exactly away from home would turn neither way, so a release turns it by up to this.</summary>
    private const double Nudge = 0.1 * Degree;

    /// <summary>In metres: a lured agent goes round a square of this size.</summary>
    private const double LureSide = 0.5;

    /// <summary>A held agent is first looked at after this many steps, and then ever more seldom.</summary>
    private const double StepsToFirstLook = 200, LookGrowth = 1.1;

    private readonly Handling _world = new(protocol.Speed);
    private IEnumerator<Piece>[] _pieces = [];
    private Signal _running, _guided, _guideHeading, _pace, _guideSpeed, _fed, _homing, _skipped;
    private Release _release = null!;
    private AgentStates _states = null!;
    private Named<IController>? _model;
    private Memory _memory = null!;
    private double _paceOfUnitSpeed, _stepAtRest;
    private bool _seesController;

    public IPart AfterBody => _world;

    public IReadOnlyList<string> MainMeasures => Release.MainMeasures;

    public int Routes => protocol.Steps.Max(step => step.Routes.Count);

    public void Attach(IRig rig)
    {
        (_pieces, _release) = (new IEnumerator<Piece>[rig.LaneCount], new(rig, _world));
        (_running, _paceOfUnitSpeed) = (rig.Read(Signals.Running), rig.Scale.Time / rig.Scale.Length);
        (_guided, _guideHeading) = (rig.Write(Signals.Guided, 1), rig.Write(Signals.GuideHeading));
        (_pace, _guideSpeed) = (rig.Write(Signals.GuidePace), rig.Write(Signals.GuideSpeed));
        (_fed, _homing, _skipped) = (rig.Write(Signals.Fed), rig.Write(Signals.Homing), rig.Measure("heldAtRest", "s"));
    }

    public void Meet(Bench bench, AgentStates states)
    {
        var named = protocol.Memory is [] ? bench.Model?.Call(model => model.Memory) ?? [] : protocol.Memory;
        (_model, _states, _memory) = (bench.Model, states, new(states, bench, named, isChanged: protocol.First > 0));
        var applicability = new Applicability(bench, _memory, _world.Step);
        applicability.Check(protocol);
        (_seesController, _stepAtRest) = (applicability.SeesController, _world.Step * bench.LongestStepAtRest / bench.Step);
    }

    public void Begin(Agent agent, Trial trial)
    {
        var random = trial.Key.Derive("protocol");
        _pieces[agent.Lane] = protocol.InThisLoop
            .SelectMany(step => PiecesOf(step, agent, trial, random.Derive(step.Number).Open()))
            .Where(piece => piece.Time > 0).GetEnumerator();
        Advance(agent);
    }

    public void Step(Agents agents)
    {
        _world.PutBack(agents);
        _release.Step(agents);
        agents.When((agents[_world.TimeLeft] <= 1e-7 * _world.Step) | (agents[_world.Barriers.HasHit] > 0), Advance);
    }

    private void Advance(Agent agent)
    {
        var goesOn = _pieces[agent.Lane].MoveNext();
        var piece = goesOn ? _pieces[agent.Lane].Current : new(0, 0);
        (agent[_world.TimeLeft], agent[_world.LedSpeed]) = (piece.Time, piece.Speed);
        agent[_world.LongestStep] = piece is { Speed: 0, IsFree: false } ? Math.Max(_world.Step, _stepAtRest) : _world.Step;
        agent[_guided] = agent[_world.IsLed] = piece.IsFree ? 0 : 1;
        agent[_pace] = agent[_guideSpeed] = piece.Speed * _paceOfUnitSpeed;
        (agent[_guideHeading], agent[_running]) = (agent[_world.Facing], goesOn ? 1 : 0);
        _world.PutBack(agent);
    }

    private IEnumerable<Piece> PiecesOf(ProtocolStep step, Agent agent, Trial trial, RandomSource random)
    {
        agent[_homing] = step.Kind == StepKind.Release ? 1 : 0;
        switch (step.Kind)
        {
            case StepKind.Walk:
                return step.Values.Prepend(0).Chunk(2).Select(leg => Leg(agent, CourseOf(agent) + leg[0] * Degree, leg[1]));
            case StepKind.Route:
                return Follow(agent, step.Routes[trial.Index % step.Routes.Count]);
            case StepKind.Lure:
                return Lure(agent, step.Values[0], step.Values[1], step.Values.ElementAtOrDefault(2));
            case StepKind.Hold:
                return Hold(agent, step.Values[0]);
            case StepKind.Release:
                return LetGo(agent, step.Values[0], random);
            default:
                Apply(step, agent, trial, random);
                return [];
        }
    }

    /// <summary>A step that takes no time.</summary>
    private void Apply(ProtocolStep step, Agent agent, Trial trial, RandomSource random)
    {
        var (value, course) = (step.Values.ElementAtOrDefault(0), CourseOf(agent));
        switch (step.Kind)
        {
            case StepKind.Turn:
                SetCourse(agent, course + value * Degree);
                break;
            case StepKind.Face:
                SetCourse(agent, step.Values is [] ? random.Uniform(-Pi, Pi) : value * Degree);
                break;
            case StepKind.Displace:
                (agent[_world.X], agent[_release.HomeX]) = (agent[_world.X] + value, agent[_release.HomeX] + value);
                agent[_world.Y] += step.Values[1];
                agent[_release.HomeY] += step.Values[1];
                break;
            case StepKind.TurnCue:
                agent[_world.Cue] += value * Degree;
                break;
            case StepKind.Odometer or StepKind.Speed:
                agent[step.Kind == StepKind.Speed ? _world.Speed : _world.Odometer] = value;
                break;
            case StepKind.Slope or StepKind.Gait:
                agent[step.Kind == StepKind.Slope ? _world.Slope : _world.Gait] = value * Degree;
                SetCourse(agent, course);
                break;
            case StepKind.Wall:
                _world.Barriers.SetWall(agent, step.Values);
                break;
            case StepKind.Channel:
                _world.Barriers.SetChannel(agent, value, agent[_world.X], agent[_world.Y], course);
                break;
            case StepKind.Food:
                agent[_fed] = 1;
                break;
            case StepKind.Reset:
                _memory.Reset(agent);
                _model?.Call(model => model.Reset(agent, trial));
                (agent[_release.HomeX], agent[_release.HomeY], agent[_fed]) = (agent[_world.X], agent[_world.Y], 0);
                break;
            case StepKind.Shrink:
                _memory.Shrink(agent, value);
                break;
            case StepKind.Shake:
                _memory.Shake(agent, value, random);
                break;
        }
    }

    private double CourseOf(Agent agent) => agent[_world.Facing] + agent[_world.Gait];

    private void SetCourse(Agent agent, double course) => agent[_world.Facing] = Wrap(course - agent[_world.Gait]);

    private Piece Leg(Agent agent, double course, double length, double? time = null)
    {
        SetCourse(agent, course);
        return time > 0 ? new(time.Value, length / time.Value) : new(length / agent[_world.Speed], agent[_world.Speed]);
    }

    /// <summary>A leg that covers so much ground, whatever the slope.</summary>
    private Piece LegBy(Agent agent, double east, double north, double? time = null) => Leg(
        agent, (east, north) == default ? CourseOf(agent) : Atan2(north, east), Length(east, north) / Cos(agent[_world.Slope]),
        time);

    private IEnumerable<Piece> Follow(Agent agent, RecordedRoute route) => Enumerable.Range(1, route.X.Count - 1).Select(end =>
        LegBy(agent, route.X[end] - route.X[end - 1], route.Y[end] - route.Y[end - 1], route.T?[end] - route.T?[end - 1]));

    private IEnumerable<Piece> Lure(Agent agent, double x, double y, double duration)
    {
        var end = agent[_world.Time] + duration;
        yield return LegBy(agent, x - agent[_world.X], y - agent[_world.Y]);
        while (end - agent[_world.Time] is var left && left > 1e-6 * _world.Step)
        {
            var side = Leg(agent, CourseOf(agent) + Pi / 2, LureSide);
            yield return side with { Time = Math.Min(side.Time, left) };
        }
    }

    private IEnumerable<Piece> Hold(Agent agent, double duration)
    {
        var stillness = _seesController ? new Stillness(_states, _memory, agent) : null;
        var step = Math.Min(Math.Max(_world.Step, _stepAtRest), duration);
        for (var (left, steps) = (duration, StepsToFirstLook); left > 0; steps = Math.Ceiling(steps * LookGrowth))
        {
            var span = Math.Min(left, steps * step);
            yield return new(span, 0);
            left -= span;
            if (left > 0 && stillness?.HasSettled(span, left) == true)
            {
                (agent[_world.Time], agent[_skipped], left) = (agent[_world.Time] + left, agent[_skipped] + left, 0);
            }
        }
    }

    private IEnumerable<Piece> LetGo(Agent agent, double duration, RandomSource random)
    {
        var end = agent[_world.Time] + duration;
        agent[_fed] = 1;
        SetCourse(agent, CourseOf(agent) + random.Uniform(-Nudge, Nudge));
        _world.Barriers.LeaveChannelIfOutside(agent, agent[_world.X], agent[_world.Y]);
        _release.Begin(agent, duration, random);
        while (end - agent[_world.Time] is var left && left > 1e-3 * _world.Step)
        {
            yield return new(left, agent[_world.Speed]) { IsFree = true };
            if (agent[_world.Barriers.HasHit] > 0)
            {
                var (east, north) = _world.Barriers.WayRound(agent, agent[_world.X], agent[_world.Y], CourseOf(agent));
                var round = LegBy(agent, east, north);
                yield return round with { Time = Math.Min(round.Time, end - agent[_world.Time]) };
                _release.LeaveWall(agent);
            }
        }

        _release.End(agent);
    }

    /// <summary>Some seconds at one speed, in m/s. Unless it is free, the agent is led straight on.</summary>
    private readonly record struct Piece(double Time, double Speed)
    {
        public bool IsFree { get; init; }
    }
}
