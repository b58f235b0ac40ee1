namespace PiHarness.Input;

/// <summary>What a tracker's file does not say, and the user can. Null leaves each to the file and its format.</summary>
public sealed record RouteOptions
{
    /// <summary>Metres in one of the file's units.</summary>
    public double? Scale { get; init; }

    /// <summary>Frames in a second, for a file without times.</summary>
    public double? Fps { get; init; }

    /// <summary>The body part to follow.</summary>
    public string? Part { get; init; }

    public double? MinLikelihood { get; init; }

    /// <summary>The title of the column that tells animals apart.</summary>
    public string? Id { get; init; }

    public bool? IsYDown { get; init; }

    /// <summary>When the way home begins: in seconds or, without times, in frames.</summary>
    public double? Release { get; init; }

    public bool ReleasesAtFarthest { get; init; }
}
