namespace PiHarness.Core.Tests.Architecture;

/// <summary>One type's use of another in the same project.</summary>
internal sealed record TypeUse(SourceType User, SourceType Used)
{
    public override string ToString() => $"{User} uses {Used}";
}

/// <param name="Folder">From the project's root, each part followed by a slash. Empty for the root.</param>
internal sealed record SourceType(string Folder, string Name)
{
    public bool IsUnder(string folder) => Folder.StartsWith(folder, StringComparison.Ordinal);

    public override string ToString() => Folder + Name;
}
