namespace PiHarness.Reference;

/// <summary>
/// The ModCTRNN agent of experiment 2B in Vickerstaff and Di Paolo (2005), Table 2 and Fig 8. It starts at the nest, the origin.
/// Angles are in radians, anticlockwise from the x axis.
/// </summary>
public sealed class Agent2005
{
    // Table 2.
    private const double W1 = 12.0720;
    private const double Alpha2 = 8.4355, Beta2 = 0.0001;
    private const double Alpha3 = 0.0123, Beta3 = 2.0477;
    private const double Alpha4 = 5.1753, Beta4 = -98.7613;
    private const double W5 = 65.9304;
    private const double W6 = -3.5159;
    private const double ForwardTau = 0.0489, ForwardStart = 38.2195, ForwardBias = 42.8689;
    private const double RotationTau = 0.0106, RotationStart = -3.6629, RotationBias = 0.2994;

    // Chosen, in radians per unit of time. Gains from 100 to 200 work about as well.
    private const double TurnGain = 150;

    private readonly Network2005? evolved;
    private double forwardPotential;
    private double leftPotential;
    private double rightPotential;

    /// <summary>Each offset is the noise on one neuron's initial potential.</summary>
    public Agent2005(double heading, double forwardOffset = 0, double leftOffset = 0, double rightOffset = 0)
    {
        Heading = heading;
        forwardPotential = ForwardStart + forwardOffset;
        leftPotential = RotationStart + leftOffset;
        rightPotential = RotationStart + rightOffset;
        Fire();
    }

    /// <summary>The same body and sensors, with another network.</summary>
    public Agent2005(double heading, Network2005 network)
    {
        (Heading, evolved) = (heading, network);
        (F, RL, RR) = network.Motors;
    }

    /// <summary>The forward motor counts as 1, as in experiment 2A. Its noise still applies.</summary>
    public bool ConstantSpeed { get; init; }

    public double X { get; private set; }

    public double Y { get; private set; }

    /// <summary>Never wrapped.</summary>
    public double Heading { get; private set; }

    /// <summary>Firing rate of the forward motor neuron.</summary>
    public double F { get; private set; }

    /// <summary>Firing rate of the left rotation motor neuron.</summary>
    public double RL { get; private set; }

    public double RR { get; private set; }

    /// <summary>Weight from the left compass onto RL. With R2 it is the home vector.</summary>
    public double L2 { get; private set; } = Beta2;

    public double R2 { get; private set; } = Beta2;

    /// <summary>Weight from the left compass onto the weight R2.</summary>
    public double L3 { get; private set; } = Beta3;

    public double R3 { get; private set; } = Beta3;

    /// <summary>Weight from the speed sensor onto the weight L3.</summary>
    public double L4 { get; private set; } = Beta4;

    public double R4 { get; private set; } = Beta4;

    /// <summary>
    /// Moves on the last step's motor outputs, senses at the new pose, then updates the network by Euler's method.
    /// </summary>
    /// <param name="heldHeading">While the agent is held captive, the way that it is made to face.</param>
    public void Step(double dt, in Offsets2005 noise, in Beacon beacon, double? heldHeading = null)
    {
        var speed = 0.0;
        if (heldHeading is { } facing)
        {
            Heading = facing;
        }
        else
        {
            speed = Move(dt, noise);
        }

        // The sensors of the section "The agent".
        var compassLeft = Math.Cos(Heading + (Math.PI / 4)) + noise.CompassLeft;
        var compassRight = Math.Cos(Heading - (Math.PI / 4)) + noise.CompassRight;
        var (beaconLeft, beaconRight) = (noise.BeaconLeft, noise.BeaconRight);
        if (beacon.Lit)
        {
            var bearing = Math.Atan2(beacon.Y - Y, beacon.X - X) - Heading;
            beaconLeft += (Math.Cos(bearing - (Math.PI / 2)) / 2) + 0.5;
            beaconRight += (Math.Cos(bearing + (Math.PI / 2)) / 2) + 0.5;
        }

        if (evolved is null)
        {
            UpdateNetwork(dt, compassLeft, compassRight, beaconLeft, beaconRight, speed + noise.Speed);
            return;
        }

        evolved.Step(
            dt, compassLeft, compassRight, beaconLeft, beaconRight, speed + noise.Speed, (beacon.Lit ? 0 : 1) + noise.Food);
        (F, RL, RR) = evolved.Motors;
    }

    // speed = F, dθ/dt = K (RL − RR), with noise on each motor.
    private double Move(double dt, in Offsets2005 noise)
    {
        var speed = Math.Clamp((ConstantSpeed ? 1 : F) + noise.Forward, 0, 1);
        Heading += dt * TurnGain * ((RL + noise.Left) - (RR + noise.Right));
        var (sin, cos) = Math.SinCos(Heading);
        X += dt * speed * cos;
        Y += dt * speed * sin;
        return speed;
    }

    private void UpdateNetwork(
        double dt, double compassLeft, double compassRight, double beaconLeft, double beaconRight, double speed)
    {
        // The text never describes link 6. Inhibition between the two rotation neurons is the wiring that homes best.
        var ontoLeft = (W1 * beaconLeft) + (L2 * compassLeft) + (W6 * RR);
        var ontoRight = (W1 * beaconRight) + (R2 * compassRight) + (W6 * RL);
        var (ontoL2, ontoR2) = (R3 * compassRight, L3 * compassLeft);
        var (ontoL3, ontoR3) = (L4 * speed, R4 * speed);
        var onto4 = W5 * F;

        // The CTRNN equation: τ dv/dt = −v + Σ w z. No link ends on F.
        forwardPotential += dt / ForwardTau * -forwardPotential;
        leftPotential += dt / RotationTau * (-leftPotential + ontoLeft);
        rightPotential += dt / RotationTau * (-rightPotential + ontoRight);

        // The ModCTRNN equation: α dw/dt = −w + β + Σ w' z'.
        L2 += dt / Alpha2 * (-L2 + Beta2 + ontoL2);
        R2 += dt / Alpha2 * (-R2 + Beta2 + ontoR2);
        L3 += dt / Alpha3 * (-L3 + Beta3 + ontoL3);
        R3 += dt / Alpha3 * (-R3 + Beta3 + ontoR3);
        L4 += dt / Alpha4 * (-L4 + Beta4 + onto4);
        R4 += dt / Alpha4 * (-R4 + Beta4 + onto4);

        Fire();
    }

    private void Fire()
    {
        F = Sigmoid(forwardPotential + ForwardBias);
        RL = Sigmoid(leftPotential + RotationBias);
        RR = Sigmoid(rightPotential + RotationBias);
    }

    private static double Sigmoid(double x) => 1 / (1 + Math.Exp(-x));
}
