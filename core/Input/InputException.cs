namespace PiHarness.Input;

/// <summary>Where something was written: a file and its line, or an option such as "--set trials=5".</summary>
/// <param name="Line">From 1; 0 where no line applies.</param>
public readonly record struct Place(string File, int Line = 0)
{
    public InputException Error(string message) => new([new Problem(this, message)]);

    /// <summary>Whether both are files of one folder.</summary>
    public bool IsBeside(Place other) => Line > 0 && Path.GetDirectoryName(File) == Path.GetDirectoryName(other.File);

    public override string ToString() => Line > 0 ? FormattableString.Invariant($"{File}:{Line}") : File;
}

/// <param name="Message">What is wrong, and how to mend it.</param>
public sealed record Problem(Place Place, string Message)
{
    public override string ToString() => $"{Place}: {Message}";
}

/// <summary>Bad usage or input, which the user can mend.</summary>
public sealed class InputException(IReadOnlyList<Problem> problems) : Exception(string.Join('\n', problems))
{
    public IReadOnlyList<Problem> Problems { get; } = problems;
}
