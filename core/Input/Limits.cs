namespace PiHarness.Input;

/// <summary>How large an input may be. Each limit lies well above real use, and keeps a refusal quick.</summary>
public static class Limits
{
    public const long Megabyte = 1 << 20;

    public const long YamlBytes = 4 * Megabyte;

    /// <summary>Keys and values as written in one document.</summary>
    public const int YamlValues = 200_000;

    /// <summary>Lists and mappings inside each other, with aliases expanded.</summary>
    public const int YamlDepth = 32;

    /// <summary>
    /// What all the aliases of a document may stand for, counting each value once and each of its characters once.
    /// </summary>
    public const int YamlAliasedSize = 1_000_000;

    /// <summary>A chain of files, each of which extends the next.</summary>
    public const int ExtendsDepth = 16;

    /// <summary>All the files that one scenario takes in, each as often as it is named.</summary>
    public const int ExtendedFiles = 256;

    /// <summary>The points of the sweeps of all a scenario's variants together.</summary>
    public const int GridPoints = 10_000;

    public const long TableBytes = 256 * Megabyte;

    /// <summary>The points of all the animals in one file, with those that are dropped.</summary>
    public const int RoutePoints = 20_000_000;

    /// <summary>The animals or routes in one file.</summary>
    public const int Routes = 100_000;

    public const long RowBytes = 16 * Megabyte;

    public const int TableColumns = 10_000;

    /// <summary>Rows of titles and notes above a table's header, not counting empty ones.</summary>
    public const int TableTitleRows = 100;
}
