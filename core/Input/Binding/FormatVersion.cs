namespace PiHarness.Input.Binding;

/// <summary>Every stored format carries a version. A release reads its own, and all earlier ones.</summary>
public static class FormatVersion
{
    public const string Key = "formatVersion";

    /// <param name="what">The kind of file, such as "champion".</param>
    /// <param name="newest">The version that this release writes.</param>
    public static void Check(long version, Place place, string what, int newest = 1)
    {
        if (version < 1 || version > newest)
        {
            throw place.Error(FormattableString.Invariant($"this {what} has {Key} {version}, ") + (version < 1
                ? "which no release has written. Restore the file, or write 1."
                : "so a newer PiHarness wrote it. Update PiHarness."));
        }
    }
}
