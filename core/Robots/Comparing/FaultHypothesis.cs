namespace PiHarness.Robots.Comparing;

/// <summary>
/// One account of the motion: how the joints are wired, and which dimensions are wrong by more than is ordinary.
/// </summary>
internal sealed class FaultHypothesis
{
    private readonly Kinematics _kinematics;
    private readonly IReadOnlyList<Dimension> _dimensions;
    private readonly Sample _factors, _offsets;

    /// <param name="gains">One for each of the dimensions: the real robot's over the profile's.</param>
    public FaultHypothesis(
        Kinematics kinematics, IReadOnlyList<Dimension> dimensions, Wiring wiring, IReadOnlyList<Dimension> faulty,
        double[] gains)
    {
        (_kinematics, _dimensions, Wiring, Faulty, Gains) = (kinematics, dimensions, wiring, faulty, gains);
        (_factors, _offsets) = (default, default);
        var (scale, imbalance) = (this[DimensionKind.Scale], this[DimensionKind.Imbalance]);
        foreach (var wheel in kinematics.Wheels)
        {
            _factors[wheel] =
                scale * kinematics.SideOf(wheel) switch { Side.Left => 2 - imbalance, Side.Right => imbalance, _ => 1 };
        }

        for (var index = 0; index < gains.Length; index++)
        {
            foreach (var wheel in dimensions[index].Wheels)
            {
                _factors[wheel] *= gains[index] / MeanBeside(index);
            }
        }

        foreach (var joint in kinematics.Steering)
        {
            (_factors[joint], _offsets[joint]) = (1, this[DimensionKind.SteeringZero] - 1);
        }

        foreach (var joint in wiring.Reversed)
        {
            _factors[joint] *= -1;
        }

        var nominal = kinematics.Chassis;
        Chassis = new(nominal.Track * this[DimensionKind.Track], nominal.Wheelbase * this[DimensionKind.Wheelbase]);
        (Sideways, MeanScale) = (this[DimensionKind.Sideways], kinematics.Wheels.Average(ScaleOf));
    }

    public Wiring Wiring { get; }

    public IReadOnlyList<Dimension> Faulty { get; }

    public double[] Gains { get; }

    public Chassis Chassis { get; }

    public double Sideways { get; }

    public double MeanScale { get; }

    public int Mistakes => Faulty.Count + Wiring.Mistakes;

    /// <summary>The squared error, in variances.</summary>
    public double Cost { get; set; }

    /// <summary>1 for a kind that this drive lacks.</summary>
    public double this[DimensionKind kind]
    {
        get
        {
            for (var index = 0; index < Gains.Length; index++)
            {
                if (_dimensions[index].Kind == kind)
                {
                    return Gains[index];
                }
            }

            return 1;
        }
    }

    public double this[Dimension dimension] => Gains[_dimensions.Index().First(each => each.Item == dimension).Index];

    /// <summary>How far a wheel really rolls, over what the profile makes of its reading.</summary>
    public double ScaleOf(int wheel) => Math.Abs(_factors[wheel]);

    public FaultHypothesis With(double[] gains) => new(_kinematics, _dimensions, Wiring, Faulty, gains);

    /// <summary>What the joints really did in a step.</summary>
    public Sample Joints(in Sample read)
    {
        Sample real = default;
        for (var joint = 0; joint < Wiring.Places.Length; joint++)
        {
            real[Wiring.Places[joint]] = _factors[joint] * read[joint] + _offsets[joint];
        }

        return real;
    }

    public Motion MotionOf(in Sample read)
    {
        var motion = _kinematics.MotionOf(Joints(read), Chassis);
        return motion with { Sideways = motion.Sideways * Sideways };
    }

    /// <summary>Whether the wiring is right, and no dimension is off by twice an ordinary error of calibration.</summary>
    public bool IsNearlyRight =>
        Wiring.Mistakes == 0 && Faulty.All(dimension => Math.Abs(this[dimension] - 1) < 2 * ReferenceSource.Calibration);

    /// <summary>Whether another reference calls for the same mistakes, of about the same size.</summary>
    public bool Resembles(FaultHypothesis other, double within)
    {
        double Apart(Motion one, Motion two) =>
            _kinematics.SizeOf(new Motion(one.Forward - two.Forward, one.Sideways - two.Sideways, one.Turn - two.Turn))
            - within * _kinematics.SizeOf(one);

        // Even a car's tightest turn is mostly travel, which would hide a wrong turn.
        var tightest = _kinematics.TrialSteps.MaxBy(step =>
            _kinematics.MotionOf(step) is { Turn: not 0 } motion ? Math.Abs(motion.Turn) / _kinematics.SizeOf(motion) : 0);
        var turn = MotionOf(tightest).Turn;
        return Mistakes > 0 && other.Mistakes > 0 && Math.Abs(turn - other.MotionOf(tightest).Turn) <= within * Math.Abs(turn)
            && _kinematics.TrialSteps.All(step => Apart(MotionOf(step), other.MotionOf(step)) <= 0);
    }

    /// <summary>The ordinary errors of one side's wheels count from their mean, which belongs to the side.</summary>
    private double MeanBeside(int own)
    {
        var (sum, count) = (0.0, 0);
        bool IsOrdinary(int index) => _dimensions[index] is { Wheels: [var wheel], Ordinary: > 0 } dimension
            && _kinematics.SideOf(wheel) is not Side.Neither and var side
            && side == _kinematics.SideOf(_dimensions[own].Wheels[0])
            && !Faulty.Contains(dimension);
        for (var index = 0; index < Gains.Length && IsOrdinary(own); index++)
        {
            (sum, count) = IsOrdinary(index) ? (sum + Gains[index], count + 1) : (sum, count);
        }

        return count == 0 ? 1 : sum / count;
    }
}
