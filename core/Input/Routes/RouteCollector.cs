using static System.FormattableString;

namespace PiHarness.Input;

/// <summary>
/// What all formats share: it gathers one file's animals, applies the user's options to them, and takes note of all that was
/// dropped, assumed or not used.
/// </summary>
internal sealed class RouteCollector(string path, RouteOptions options)
{
    /// <summary>DeepLabCut's own cut-off for its plots and videos.</summary>
    public const double DefaultMinLikelihood = 0.6;

    private const int MaxListed = 16;

    /// <summary>These sway least as an animal walks.</summary>
    private static readonly string[] CentralParts = ["wcentroid", "centroid", "thorax", "torso", "body", "centre", "center"];

    private readonly List<PointList> animals = [];
    private readonly List<string> notes = [];
    private (double X, double Y) factors = (1, 1);
    private double alreadyApplied = 1;
    private bool hasParts;
    private int points;

    public Place Place => new(path);

    public RouteOptions Options => options;

    /// <summary>Null if the file rates no point.</summary>
    public double? MinLikelihood { get; private set; }

    public bool UsesId { get; set; }

    public static string List(IReadOnlyCollection<string> names) =>
        string.Join(", ", names.Take(MaxListed).Select(name => Excerpt.Of(name)))
        + (names.Count > MaxListed ? Invariant($" and {names.Count - MaxListed} more") : "");

    public void Note(string sentence) => notes.Add(sentence);

    /// <summary>For a file whose unit has no length until the user gives it one.</summary>
    /// <param name="unit">Such as "pixels".</param>
    /// <param name="scale">What --scale is for this file.</param>
    public void NeedsScale(string unit, bool isYDown, string scale = "the metres in one pixel, as in --scale 0.001") => Convert(
        options.Scale ?? throw Place.Error($"its positions are in {unit}, and it holds no scale. Give {scale}."), isYDown);

    /// <param name="metres">In the file's unit, unless the user says otherwise.</param>
    /// <param name="assumption">What is said if the user does not.</param>
    public void AssumeScale(double metres, string assumption, bool isYDown = false)
    {
        if (options.Scale is null)
        {
            Note($"{assumption} If that is wrong, give the metres in one unit with --scale.");
        }

        Convert(options.Scale ?? metres, isYDown);
    }

    /// <summary>For a file that names its unit, and whose points come in metres.</summary>
    public void HasUnit(Unit unit)
    {
        alreadyApplied = Math.Pow(10, unit.PowerOfTen) * unit.Factor;
        if (options.Scale is { } scale && Math.Abs(scale / alreadyApplied - 1) > 1e-9)
        {
            Note(Invariant($"The file's unit is {unit.Symbol}, but --scale makes one of them {scale} m."));
        }

        Convert(options.Scale ?? alreadyApplied, isYDown: false, mayBeAnImage: false);
    }

    /// <summary>The body part that the user names, or else the most central, or else the first.</summary>
    public string ChoosePart(IReadOnlyList<string> parts)
    {
        hasParts = true;
        string? Find(string name) => parts.Contains(name) ? name
            : parts.FirstOrDefault(part => part.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (options.Part is { } wanted)
        {
            return Find(wanted)
                ?? throw Place.Error($"there is no part {Excerpt.Of(wanted)}. Give --part one of {List(parts)}.");
        }

        var chosen = CentralParts.Select(Find).FirstOrDefault(part => part is not null) ?? parts[0];
        if (parts.Count > 1)
        {
            Note($"The part {Excerpt.Of(chosen)} is followed. --part can name another: {List([.. parts.Except([chosen])])}.");
        }

        return chosen;
    }

    /// <summary>For a file that rates its points.</summary>
    public void DoubtBelow(double usual) => MinLikelihood = options.MinLikelihood ?? usual;

    /// <param name="isInSeconds">If not, its clock counts frames.</param>
    public PointList Add(string name, bool isInSeconds, int capacity = 0)
    {
        animals.Add(animals.Count < Limits.Routes
            ? new(name, isInSeconds, this, capacity)
            : throw Place.Error(Invariant($"there are more routes than the limit of {Limits.Routes:N0}. Split the file.")));
        return animals[^1];
    }

    public void CountPoint(int line) => RefuseTooMany(++points, line);

    public void RefuseTooMany(int count, int line)
    {
        if (count > Limits.RoutePoints)
        {
            throw new Place(path, line).Error(
                Invariant($"there are more points than the limit of {Limits.RoutePoints:N0}. Split the file."));
        }
    }

    public RouteFile Finish()
    {
        var (missing, doubtful) = (animals.Sum(animal => animal.Missing), animals.Sum(animal => animal.Doubtful));
        string?[] causes =
        [
            missing > 0 ? Invariant($"{missing:N0} without a position") : null,
            doubtful > 0 ? Invariant($"{doubtful:N0} with a likelihood below {MinLikelihood}") : null,
        ];
        var dropped = string.Join(", and ", causes.OfType<string>());
        if (missing + doubtful == points)
        {
            var mend = doubtful > 0 ? "Lower --min-likelihood" : hasParts ? "Follow another --part" : "Check the file";
            throw Place.Error(points == 0
                ? "there are no points in this file. Check that it is the right one."
                : $"no point is left: it has {dropped}. {mend}.");
        }

        if (dropped != "")
        {
            Note(Invariant(
                $"Dropped {missing + doubtful:N0} of {points:N0} points: {dropped}. A straight line crosses each gap."));
        }

        if (animals.Where(animal => animal.Count == 0).Select(animal => animal.Name).ToList() is [_, ..] empty)
        {
            Note($"Left out, with no point to use: {List(empty)}.");
        }

        NoteUnusedOptions();
        var routes = animals.FindAll(animal => animal.Count > 0)
            .ConvertAll(animal => animal.ToRoute(factors.X / alreadyApplied, factors.Y / alreadyApplied));
        if (options.Release is not null && routes.FindAll(route => route.Release is null) is [_, ..] early)
        {
            if (early.Count == routes.Count)
            {
                throw Place.Error(
                    "every track ends before --release. Give it in seconds, or in frames only if there are no times.");
            }

            Note($"These end before --release, and have no way home: {List(early.ConvertAll(route => route.Name))}.");
        }

        return new(path, routes, notes) { Factors = factors };
    }

    private void Convert(double metres, bool isYDown, bool mayBeAnImage = true)
    {
        factors = (metres, options.IsYDown ?? isYDown ? -metres : metres);
        if (factors.Y < 0)
        {
            Note("The file's y axis is flipped to point up, so that a left turn stays a left turn.");
        }
        else if (mayBeAnImage && options is { Scale: not null, IsYDown: null })
        {
            Note("The y axis is taken to point up. If it points down, as in an image, give --y-axis down.");
        }
    }

    private void NoteUnusedOptions()
    {
        (string Option, bool IsIdle, string Reason)[] cases =
        [
            ("--fps", options.Fps is not null && animals.TrueForAll(animal => animal.IsInSeconds), "has times of its own"),
            ("--part", options.Part is not null && !hasParts, "names no body parts"),
            ("--min-likelihood", options.MinLikelihood is not null && MinLikelihood is null, "gives no likelihoods"),
            ("--id", options.Id is not null && !UsesId, "is of a format that names its animals itself"),
        ];
        notes.AddRange(from each in cases where each.IsIdle select $"{each.Option} is not used, since the file {each.Reason}.");
    }
}
