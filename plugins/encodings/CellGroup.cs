namespace PiHarness.Plugins.Encodings;

/// <summary>
/// Cells or ports that share their genes in <see cref="Encodings.Rings"/>: a ring or a lone cell on each side of the body. On
/// the midline, the two sides are the same.
/// </summary>
internal sealed record CellGroup(IReadOnlyList<Port> Left, IReadOnlyList<Port> Right)
{
    public bool IsRing => Left[0].Direction is not null;

    public bool IsPair => Left[0] != Right[0];

    public bool IsCompass => IsRing && !IsPair;

    public static CellGroup Lone(string left, string right) => new([new(left)], [new(right)]);

    public static CellGroup Rings(char letter, int cells)
    {
        Port[] Ring(char side) =>
        [
            .. Enumerable.Range(0, cells)
                .Select(cell => new Port(Traits.Numbered($"{letter}{side}", cell + 1)) { Direction = TwoPi * cell / cells }),
        ];
        return new(Ring('L'), Ring('R'));
    }

    /// <summary>The cells of one compass are a ring on the midline.</summary>
    public static List<CellGroup> Of(IReadOnlyList<Port> inputs) =>
    [
        .. from port in inputs
           where port.Direction is not null
           group port by port.Name.Split('.')[0] into compass
           select new CellGroup([.. compass], [.. compass]),
        .. BilateralPlan.Pairs(inputs.Where(port => port.Direction is null)).Select(pair => Lone(pair.Left, pair.Right)),
    ];
}
