namespace PiHarness.Reference;

/// <summary>
/// The three-cell network of Haferlach, Wessnitzer, Mangan and Webb (2007), Tables 1 and 2 and Fig 3. It starts at home,
/// the origin. A step has length 1 and takes time 1. Angles are in radians, anticlockwise from the x axis.
/// </summary>
public sealed class Agent2007
{
    // Table 1.
    private const double Slope = 0.667, SigmoidBias = 4.372, MemoryBias = 1.164, Tau = 135_518;

    // Table 2.
    private const double SigmoidToLeft = 3.974, SigmoidToRight = 3.976;
    private const double DirectionToSigmoid = 0.719, DirectionToMemory = 0.012;
    private const double MemoryToSigmoid = 3.962, MemoryToMemory = 0.0001;

    private const int Cells = 3;
    private const double Degree = Math.PI / 180;
    private const double SharpestTurn = 20 * Degree;

    private readonly bool isLiteral;
    private readonly double[] directions = new double[Cells];
    private readonly double[] potentials = new double[Cells];
    private readonly double[] memories = new double[Cells];

    public Agent2007(Reading2007 reading)
    {
        isLiteral = reading == Reading2007.Literal;
        Array.Fill(memories, MemoryOutput(0));
    }

    public double X { get; private set; }

    public double Y { get; private set; }

    /// <summary>Never wrapped.</summary>
    public double Heading { get; private set; }

    /// <summary>Of the memory cells for 60°, 180° and 300°.</summary>
    public IReadOnlyList<double> Potentials => potentials;

    /// <summary>The left effector's input, which drives the next step's turn.</summary>
    public double Left { get; private set; }

    public double Right { get; private set; }

    /// <summary>An outbound step, in which the effectors are ignored.</summary>
    /// <param name="fraction">Of a whole step, in length and in time. It is below 1 for the last step of a leg.</param>
    public void Carry(double heading, double fraction, double noise1, double noise2, double noise3)
    {
        Heading = heading;
        Advance(fraction, noise1, noise2, noise3);
    }

    /// <summary>A step in which the agent steers itself.</summary>
    public void Home(double noise1, double noise2, double noise3)
    {
        Heading += isLiteral ? SharpestTurn * Math.Sign(Left - Right) : Math.Clamp(Left - Right, -SharpestTurn, SharpestTurn);
        Advance(1, noise1, noise2, noise3);
    }

    private void Advance(double dt, double noise1, double noise2, double noise3)
    {
        var (sin, cos) = Math.SinCos(Heading);
        X += dt * cos;
        Y += dt * sin;

        // Eqn 1: the dot product of the heading with the preferred directions 60°, 180° and 300°.
        var sin60 = Math.Sqrt(3) / 2;
        directions[0] = (0.5 * cos) + (sin60 * sin) + noise1;
        directions[1] = -cos + noise2;
        directions[2] = (0.5 * cos) - (sin60 * sin) + noise3;

        Remember(dt);
        DriveEffectors();
    }

    private void Remember(double dt)
    {
        for (var i = 0; i < Cells; i++)
        {
            // Eqns 3 and 4.
            var input = (DirectionToMemory * directions[i]) + (MemoryToMemory * memories[i]);
            potentials[i] += dt * (isLiteral ? (input - potentials[i]) / Tau : input - (potentials[i] / Tau));
            memories[i] = MemoryOutput(potentials[i]);
        }
    }

    // Each direction cell has two sigmoid cells. One reads the memory of its clockwise neighbour, and turns the agent left.
    private void DriveEffectors()
    {
        var (leftward, rightward) = (0.0, 0.0);
        for (var i = 0; i < Cells; i++)
        {
            leftward += SigmoidOutput(directions[i], memories[(i + Cells - 1) % Cells]);
            rightward += SigmoidOutput(directions[i], memories[(i + 1) % Cells]);
        }

        Left = SigmoidToLeft * (leftward - rightward);
        Right = SigmoidToRight * (rightward - leftward);
    }

    // Eqn 5.
    private double MemoryOutput(double potential) => 1 / (1 + Math.Exp(-potential + (isLiteral ? MemoryBias : -MemoryBias)));

    // Eqns 2 and 3.
    private static double SigmoidOutput(double direction, double memory) =>
        1 / (1 + Math.Exp((-Slope * ((DirectionToSigmoid * direction) + (MemoryToSigmoid * memory))) + SigmoidBias));
}
