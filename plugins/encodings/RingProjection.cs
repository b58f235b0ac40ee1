namespace PiHarness.Plugins.Encodings;

/// <summary>
/// The links that one gene of <see cref="Rings"/> gives: from one group to another, with their mirror images. From n senders,
/// the weight at an angle d is (c + 2 Σ (aₖ cos kd + bₖ sin kd)) / n, so that a ring acts alike whatever its size.
/// </summary>
internal sealed class RingProjection
{
    /// <summary>For each angle: the factor on each of the gene's terms, and the links that span it.</summary>
    private readonly (double[] Factors, (string Name, string From, string To)[] Links)[] _angles;

    private RingProjection(CellGroup source, CellGroup target, bool crosses, int harmonics)
    {
        // The mean of a compass would only be a second bias, and two cells cannot tell twice the angle.
        double[] constant = source.IsCompass ? [] : [1];
        var multiples = source.IsRing && target.IsRing ? Math.Clamp(source.Left.Count - 1, 1, harmonics) : 0;
        double[] Factors(double angle) =>
        [
            .. constant.Concat(Enumerable.Range(1, multiples).SelectMany(k => new[] { 2 * Cos(k * angle), 2 * Sin(k * angle) }))
                .Select(factor => factor / source.Left.Count),
        ];

        var (onLeft, onRight) = crosses ? (source.Right, source.Left) : (source.Left, source.Right);
        _angles =
        [
            .. from link in Links(onLeft, target.Left, turn: 1).Union(Links(onRight, target.Right, turn: -1))
               group (link.From.Replace('.', '-') + "-" + link.To, link.From, link.To) by link.Degrees into alike
               select (Factors(alike.Key * Degree), alike.ToArray()),
        ];
    }

    public int Terms => _angles[0].Factors.Length;

    /// <summary>Between two pairs, one projection stays on its side and another crosses over.</summary>
    public static IEnumerable<RingProjection> Between(CellGroup source, CellGroup target, int harmonics) =>
        from crosses in (bool[])(source.IsPair && target.IsPair ? [false, true] : [false])
        let projection = new RingProjection(source, target, crosses, harmonics)
        where projection.Terms > 0
        select projection;

    public void AddLinks(double[] terms, Trait range, List<Link> links)
    {
        foreach (var (factors, alike) in _angles)
        {
            var weight = Math.Clamp(terms.Zip(factors, (term, factor) => term * factor).Sum(), range.Min, range.Max);
            var values = new Dictionary<string, double>(1) { [Link.Weight] = weight };
            foreach (var (name, from, to) in alike)
            {
                links.Add(new(name, from, to, values));
            }
        }
    }

    /// <param name="turn">−1 in the mirror image, where angles run the other way.</param>
    private static IEnumerable<(string From, string To, double Degrees)> Links(
        IReadOnlyList<Port> senders, IReadOnlyList<Port> receivers, int turn) =>
        from receiver in receivers
        from sender in senders
        let degrees = turn * (receiver.Direction - sender.Direction) / Degree ?? 0
        select (sender.Name, receiver.Name, Math.Round((degrees + 1080) % 360, 8) % 360);
}
