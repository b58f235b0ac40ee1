namespace PiHarness.Robots.Comparing;

/// <summary>
/// Tries every wiring with every set of wrong dimensions, and keeps the accounts with the fewest mistakes that fit about as
/// well as any does. So a fault is named only if the motion needs it, whatever the robot, its speed or its route.
/// </summary>
internal sealed class Diagnosis
{
    /// <summary>Three deviations, squared.</summary>
    private const double Significant = 9;

    private const int MaxWindows = 256, WindowsForSifting = 16;

    /// <summary>The wirings that could fit, each with all its dimensions free.</summary>
    private readonly List<FaultHypothesis> _freest;

    /// <param name="least">The deviation below which the signals cannot be told apart.</param>
    public Diagnosis(IEnumerable<Window> windows, DriveModel model, double least)
    {
        Model = model;
        var kept = Telling(windows, MaxWindows);
        var rough = WindowFit.Of(model, kept, variance: 1);
        var sifted = Sifted(WindowFit.Of(model, Telling(kept, WindowsForSifting), variance: 1) with { MaxSteps = 2 }, least);
        var left =
            rough.Power(rough.Errors(sifted.Select(wiring => rough.Fit(wiring, Faults, Ordinary)).MinBy(each => each.Cost)!));
        var seen = rough.Power(rough.Targets);
        var variances =
            left.Zip(seen, (error, power) => error / Math.Max(1, kept.Count - 2) + least * least + 1e-12 * power + 1e-30);
        Fit = rough with { Variances = [.. variances] };
        _freest = sifted.ConvertAll(wiring => Fit.Fit(wiring, Faults, Ordinary));
        Best = _freest.MinBy(account => account.Cost)!;

        // Few windows give the variances poorly, and a best fit that is itself poor shows them to be too small.
        var freedom = Math.Max(1, Math.Max(1, seen.Count(power => power > 0)) * kept.Count - 3);
        Margin = Significant * Math.Max(1, Best.Cost / freedom) * (1 + 8.0 / freedom);
        Turns = seen[DriveModel.Turn] > 100 * Fit.Variances[DriveModel.Turn] * kept.Count;

        // Of the simplest, the likeliest is the one that leans least on ordinary errors.
        // If the robot does not turn, the chassis is the last thing to blame.
        var simplest = Simplest().OrderBy(account => !Turns && account.Faulty.Any(IsOfTheChassis)).ToList();
        var strict = simplest.ConvertAll(account => simplest.Count > 1 ? Fit.Fit(account.Wiring, account.Faulty, 0).Cost : 0);
        Chosen = simplest[strict.FindIndex(cost => cost <= 1.1 * strict.Min() + Margin)];
        Rivals = simplest.FindAll(account => account != Chosen);
        var rolled = kept.Sum(window => Math.Pow(window.Steps.Sum(step => model.Kinematics.SizeOf(step)), 2));
        Unexplained = Math.Sqrt(Fit.Power(Fit.Errors(Best)).Sum() / kept.Count);
        Motion = Math.Sqrt((model.Source.Shows == Shows.Nothing ? rolled : seen.Sum()) / kept.Count);
    }

    public DriveModel Model { get; }

    public WindowFit Fit { get; }

    /// <summary>By how much an account may cost more than the best, and still fit.</summary>
    public double Margin { get; }

    /// <summary>With all its dimensions free.</summary>
    public FaultHypothesis Best { get; }

    public FaultHypothesis Chosen { get; }

    /// <summary>As simple as the chosen one, and as good.</summary>
    public IReadOnlyList<FaultHypothesis> Rivals { get; }

    /// <summary>What the best account leaves of a window's travel, as a root mean square.</summary>
    public double Unexplained { get; }

    /// <summary>Likewise, the reference's whole travel.</summary>
    public double Motion { get; }

    /// <summary>Whether the robot turns by much more than the noise.</summary>
    public bool Turns { get; }

    /// <summary>The single miswirings that the motion does not rule out.</summary>
    public IEnumerable<FaultHypothesis> UnseenWirings => _freest.Where(free => free.Wiring.Mistakes == 1 && Fits(free))
        .Select(free => Fit.Fit(free.Wiring, [], Ordinary)).Where(Fits);

    private double Ordinary => Model.Source.Tolerance;

    private List<Dimension> Faults => Model.Dimensions.FindAll(dimension => dimension.Kind != DimensionKind.Imbalance);

    public static bool IsOfTheChassis(Dimension dimension) => dimension.Kind is DimensionKind.Track or DimensionKind.Wheelbase;

    /// <summary>Of each run of neighbouring windows, those in which the wheels move most, turn most and go aside most.</summary>
    private List<Window> Telling(IEnumerable<Window> windows, int most)
    {
        var (count, profile) = (windows.Count(), Model.Profile);
        double Most(Window window, Func<Motion, double> part) => Math.Abs(window.Steps.Sum(step => part(profile.MotionOf(step))));
        Func<Motion, double>[] parts = Model.Kinematics.GoesSideways
            ? [motion => motion.Forward, motion => motion.Turn, motion => motion.Sideways]
            : [motion => motion.Forward, motion => motion.Turn];
        return count <= most ? [.. windows] :
        [
            .. windows.Chunk(Math.Min(10_000, parts.Length * count / most + 1))
                .SelectMany(run => parts.Select(part => run.MaxBy(window => Most(window, part))!).Distinct()),
        ];
    }

    /// <summary>Four wheels have dozens of wirings, and a few windows rule out most.</summary>
    private List<Wiring> Sifted(WindowFit few, double least)
    {
        var accounts = Model.Wirings.ConvertAll(wiring => few.Fit(wiring, Faults, Ordinary));
        var limit = 6 * accounts.Min(account => account.Cost) + 4 * few.Windows.Count * least * least
            + 1e-9 * few.Power(few.Targets).Sum();
        return [.. accounts.Where(account => account.Cost <= limit || account.Wiring.Mistakes == 0)
            .Select(account => account.Wiring)];
    }

    private bool Fits(FaultHypothesis account) => account.Cost <= Best.Cost + Margin;

    private List<FaultHypothesis> Simplest()
    {
        var (faults, wirings) = (Faults, _freest.Where(Fits).Select(free => free.Wiring).ToList());
        List<Dimension[]> sets =
        [
            [], .. faults.Select(one => new[] { one }),
            .. faults.SelectMany((one, index) => faults.Skip(index + 1).Select(other => new[] { one, other })),
        ];
        var tried = new List<FaultHypothesis> { Fit.Fit(Model.Wirings[0], [], Ordinary) };
        if (!Fits(tried[0]) && WithUnlikeWheels() is { } unlike)
        {
            return [unlike];
        }

        for (var mistakes = 1; !tried.Exists(Fits) && mistakes <= wirings.Min(wiring => wiring.Mistakes) + 2; mistakes++)
        {
            tried.AddRange(sets.SelectMany(set => wirings.Where(wiring => wiring.Mistakes + set.Length == mistakes)
                .Select(wiring => Fit.Fit(wiring, set, Ordinary))));
        }

        // Each mistake must earn its own margin, since wild dimensions can match a little of the noise.
        var fitting = tried.Exists(Fits) ? tried.FindAll(Fits) : [Pruned(faults)];
        return fitting[0].Mistakes > 1 && tried[0].Cost <= fitting.Min(account => account.Cost) + Margin * fitting[0].Mistakes
            ? [tried[0]]
            : fitting;
    }

    /// <summary>Two wheels of one side may differ by more than is ordinary, while each is within that of the profile.</summary>
    private FaultHypothesis? WithUnlikeWheels()
    {
        var single = Model.Dimensions.FindAll(dimension => dimension is { Kind: DimensionKind.Wheels, Ordinary: > 0 });
        if (single.Count == 0)
        {
            return null;
        }

        var account = Fit.Fit(Model.Wirings[0], [], Ordinary, [.. single.Select(wheel => (wheel, 1 - Ordinary, 1 + Ordinary))]);
        return Fits(account) && Model.Kinematics.Wheels.All(wheel => Math.Abs(account.ScaleOf(wheel) - 1) <= Ordinary)
            ? account
            : null;
    }

    /// <summary>
    /// For three or more wrong dimensions. Each that the account can do without is let go, the least likely first.
    /// </summary>
    private FaultHypothesis Pruned(List<Dimension> faults)
    {
        var account = _freest.Where(Fits).MinBy(free => free.Mistakes)!;
        foreach (var dimension in faults.AsEnumerable().Reverse())
        {
            var simpler = Fit.Fit(account.Wiring, [.. account.Faulty.Except([dimension])], Ordinary);
            account = Fits(simpler) ? simpler : account;
        }

        return account;
    }
}
