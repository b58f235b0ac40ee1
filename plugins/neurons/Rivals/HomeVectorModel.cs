namespace PiHarness.Plugins.Neurons.Rivals;

/// <summary>A whole model that estimates its position, turns towards the origin of that, and follows any beacon.</summary>
public abstract class HomeVectorModel : IController
{
    private Signal _homeX, _homeY, _turn;

    public virtual ModelScale Scale => new();

    public virtual double LongestStepAtRest => 0;

    public virtual IReadOnlyList<string> Memory => [];

    private protected Senses Senses { get; private set; }

    private protected double StepSize { get; private set; }

    public void Attach(IRig rig)
    {
        (Senses, StepSize) = (new(rig), rig.Step);
        (_homeX, _homeY, _turn) = (rig.Write(Signals.HomeX), rig.Write(Signals.HomeY), rig.Write(Signals.Turn));
        Allocate(rig);
    }

    public void Step(Agents agents)
    {
        var (cos, sin) = Course(agents);
        var (x, y) = Integrate(agents, cos, sin);
        (agents[_homeX], agents[_homeY]) = (-x, -y);
        (x, y) = FromGoal(agents, x, y);

        // A turn of more than a radian in one step would overshoot.
        var range = Length(x, y) + 1e-300;
        var homing = Min(TurnRate(range), 1 / StepSize) * (x * sin - y * cos) / range;
        agents[_turn] = Where(Senses.SeesBeacon(agents), Senses.BeaconSide(agents) / StepSize, homing);
    }

    protected abstract void Allocate(IRig rig);

    /// <summary>The direction in which it takes itself to be walking.</summary>
    protected virtual (Lanes Cos, Lanes Sin) Course(Agents agents) => Senses.Heading(agents);

    /// <summary>Where it lies from the place that it steers for, given where it lies from home.</summary>
    protected virtual (Lanes X, Lanes Y) FromGoal(Agents agents, Lanes x, Lanes y) => (x, y);

    /// <summary>Takes in one step on this heading, and gives the position that the model then believes in.</summary>
    protected abstract (Lanes X, Lanes Y) Integrate(Agents agents, Lanes cos, Lanes sin);

    /// <summary>How fast it turns while home lies at right angles, at this distance.</summary>
    protected abstract Lanes TurnRate(Lanes range);
}
