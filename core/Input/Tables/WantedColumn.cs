namespace PiHarness.Input;

/// <summary>What a column holds, and so which units its header may name.</summary>
public enum Quantity
{
    Text,

    /// <summary>A number without a unit.</summary>
    Number,

    /// <summary>Read as metres.</summary>
    Length,

    /// <summary>Read as seconds.</summary>
    Time,

    /// <summary>Read as degrees.</summary>
    Angle,

    /// <summary>Read as metres in a second.</summary>
    Speed,

    /// <summary>Read as degrees in a second.</summary>
    TurnRate,

    /// <summary>Of an encoder.</summary>
    Ticks,

    TickRate,

    /// <summary>A length, an angle or ticks, or the rate of one. <see cref="SavedTable.UnitOf"/> tells which.</summary>
    Rolling,
}

/// <summary>A column that a reader asks for. Letter case and punctuation in the header do not matter.</summary>
/// <param name="Name">Without a unit: "x" finds x, X (cm) and x_m.</param>
public sealed record WantedColumn(string Name, Quantity Quantity)
{
    public bool IsOptional { get; init; }

    internal bool IsOther { get; init; }

    /// <summary>Its place from the left, for a column that no title tells from the others.</summary>
    internal int? Index { get; init; }

    /// <summary>Tried when no header has <see cref="Name"/>.</summary>
    public IReadOnlyList<string> OtherNames { get; init; } = [];
}
