namespace PiHarness.Experiments.Specs;

public enum ProjectionRule
{
    AllToAll,
    OneToOne,
}

public enum RowRole
{
    Send,
    Receive,
}

/// <summary>A matrix file, as a projection or a plugin's parameter names it.</summary>
public class MatrixSpec : Section
{
    [Parameter("A table of weights, with or without labels, or a .npy file. Its path starts from the scenario's file")]
    public Scalar? Matrix { get; init; }

    [Parameter("Whether each row of the matrix is a cell that sends, or one that receives. It is never guessed")]
    public RowRole? Rows { get; init; }
}

/// <summary>Links from some cells to others. Its weights come from just one of rule, ring, matrix and edges.</summary>
public sealed class ProjectionSpec : MatrixSpec
{
    private const double DefaultFactor = 10;

    [Parameter("The cells that send: populations, sensors or signals, or some of their cells, as in ring.L1..8 or ring.D7*")]
    public required IReadOnlyList<Scalar> From { get; init; }

    [Parameter("The cells that receive, likewise; or a motor, or home.x and home.y")]
    public required IReadOnlyList<Scalar> To { get; init; }

    [Parameter("Links with a weight of 1")]
    public ProjectionRule? Rule { get; init; }

    [Parameter("Weights that depend on the angle from the sender's direction to the receiver's")]
    public RingSpec? Ring { get; init; }

    [Parameter("A table with a row for each link. Rows for the same two cells add up")]
    public Scalar? Edges { get; init; }

    [Parameter("The column of the edges that names the sender, unless it is called from, pre, source or sender")]
    public string? FromColumn { get; init; }

    [Parameter("The one that names the receiver, unless it is called to, post, target or receiver")]
    public string? ToColumn { get; init; }

    [Parameter("The one with the weight, unless it is called weight")]
    public string? WeightColumn { get; init; }

    [Parameter("A factor on all its weights", Min = -1e12, Max = 1e12)]
    public double Gain { get; init; } = 1;

    [Parameter(
        "[least, greatest] for the gain in a fit or an evolution; a tenth to ten times the gain by default",
        Min = -1e12, Max = 1e12)]
    public IReadOnlyList<double>? Range { get; init; }

    [Parameter("A signal, such as the speed, by which it is multiplied in each step")]
    public Scalar? GatedBy { get; init; }

    /// <exception cref="InputException">Its keys contradict each other.</exception>
    public Trait GainOf(string name)
    {
        string[] kinds = ["rule", "ring", "matrix", "edges"];
        if (Array.FindAll(kinds, kind => Written[kind] is not null) is { Length: not 1 } given)
        {
            throw (given is [] ? Written.Place : At(given[1])).Error(
                $"the projection '{name}' needs just one of 'rule', 'ring', 'matrix' and 'edges', for its weights.");
        }

        Refuse("there is no 'matrix'", Matrix is null, "rows");
        Refuse("there are no 'edges'", Edges is null, "fromColumn", "toColumn", "weightColumn");
        var (small, large) = (Gain / DefaultFactor, Gain * DefaultFactor);
        return (Range ?? [Math.Min(small, large), Math.Max(small, large)]) is [var least, var greatest] && least <= greatest
            ? new(name, least, greatest, Gain, ParameterRole.Plain)
            : throw At("range").Error("a range is [least, greatest].");
    }
}

/// <summary>The weight at an angle d is constant + cosine · cos d + sine · sin d + profile(d).</summary>
public sealed class RingSpec : Section
{
    [Parameter("The part that is the same at every angle")]
    public double Constant { get; init; }

    [Parameter("The factor on the cosine of the angle")]
    public double Cosine { get; init; }

    [Parameter("The factor on its sine")]
    public double Sine { get; init; }

    [Parameter("Weights at evenly spaced angles round the circle, from 0°. Between them the weight changes in a straight line")]
    public IReadOnlyList<double> Profile { get; init; } = [];

    [Parameter("Turns the pattern, so that it carries a bump this far round", Unit = "°", Min = -360, Max = 360)]
    public double Shift { get; init; }

    [Parameter("Takes each sender's direction with the other sign")]
    public bool Mirrored { get; init; }

    /// <param name="from">In radians, as is <paramref name="to"/>.</param>
    public double Weight(double from, double to)
    {
        // Rounding must not turn a weight that is meant as 0 into a link.
        static double Snapped(double value) => Math.Abs(value - Math.Round(value)) < 1e-12 ? Math.Round(value) : value;
        var angle = to - (Mirrored ? -from : from) - Shift * Maths.Degree;
        var (sin, cos) = Maths.SinCos(angle);
        var weight = Constant + Cosine * Snapped(cos) + Sine * Snapped(sin);
        if (Profile.Count == 0)
        {
            return weight;
        }

        var position = Snapped(angle / Maths.TwoPi * Profile.Count);
        var (below, share) = ((int)Math.Floor(position), position - Math.Floor(position));
        double At(int index) => Profile[(index % Profile.Count + Profile.Count) % Profile.Count];
        return weight + (1 - share) * At(below) + share * At(below + 1);
    }
}
