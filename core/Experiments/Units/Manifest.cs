using PiHarness.Engine.Loop;

namespace PiHarness.Experiments.Units;

public enum InputKind
{
    /// <summary>A key of the experiment, under its dotted path; also the seed.</summary>
    Setting,

    /// <summary>What the settings' texts do not show: the order of cells, links and other lists of keys.</summary>
    Order,

    /// <summary>The scenario's tables, routes and traces.</summary>
    Data,

    /// <summary>What sets a unit apart from its search: its replicate, its length, its champion and its analyses.</summary>
    Test,

    /// <summary>A part of the tool, or a plugin with the libraries that it references.</summary>
    Code,

    /// <summary>All that lies in a plugin's build folder.</summary>
    Folder,

    /// <summary>A file or folder that a plugin reads, by its path.</summary>
    File,

    /// <summary>A plugin that may depend on more than the host can see. The value says why.</summary>
    Unknown,

    /// <summary>A real robot.</summary>
    Device,
}

/// <param name="Value">A setting's text, and otherwise a hash.</param>
public sealed record NamedInput(InputKind Kind, string Name, string Value)
{
    /// <summary>As a message calls it.</summary>
    public string Subject() => Kind switch
    {
        InputKind.Setting => $"'{Name}'",
        InputKind.Code => $"the code of the {Name}",
        InputKind.Folder => $"the build folder of the {Name}",
        InputKind.File => $"the file {Name}",
        _ => $"the {Name}",
    };
}

/// <summary>
/// What a result depends on, by name. The cache, a resume, shards, workers and champions all ask this one list whether some
/// work is the same. What cannot change a bit, such as a title or a claim, is not in it.
/// </summary>
public sealed class Manifest(IReadOnlyList<NamedInput> inputs)
{
    public const string NotSet = "not set";

    public static Manifest Empty { get; } = new([]);

    /// <summary>In a fixed order. Of two with one name, the first counts.</summary>
    public IReadOnlyList<NamedInput> Inputs { get; } =
    [
        .. inputs.DistinctBy(input => (input.Kind, input.Name))
            .OrderBy(input => input.Kind).ThenBy(input => input.Name, StringComparer.Ordinal),
    ];

    public static Manifest operator +(Manifest first, Manifest second) => new([.. first.Inputs, .. second.Inputs]);

    public static Manifest Of(InputKind kind, IEnumerable<KeyValuePair<string, string>> values) =>
        new([.. values.Select(value => new NamedInput(kind, value.Key, value.Value))]);

    /// <summary>One hash of it all.</summary>
    public string Key() => Digest.Of(Inputs.SelectMany(input => new[] { input.Kind.ToString(), input.Name, input.Value }));

    public bool Has(params InputKind[] kinds) => Inputs.Any(input => kinds.Contains(input.Kind));

    public Manifest Only(params InputKind[] kinds) => Where(input => kinds.Contains(input.Kind));

    public Manifest Where(Func<NamedInput, bool> isKept) => new([.. Inputs.Where(isKept)]);

    /// <summary>The inputs that differ here, each with the value that it had before.</summary>
    public List<InputChange> ChangesSince(Manifest before)
    {
        var (old, now) = (before.ByName(), ByName());
        List<InputChange> changes =
        [
            .. from input in (this + before).Inputs
               let was = old.GetValueOrDefault((input.Kind, input.Name), NotSet)
               let value = now.GetValueOrDefault((input.Kind, input.Name), NotSet)
               where was != value
               select new InputChange(input with { Value = value }, was),
        ];

        // Only causes are given, and not what follows from them.
        bool Follows(NamedInput effect, NamedInput cause) => (effect.Kind, cause.Kind) is (InputKind.Order, InputKind.Setting)
            || ((effect.Kind, cause.Kind) is (InputKind.Folder, InputKind.Code) && effect.Name == cause.Name);
        return changes.FindAll(change => !changes.Exists(other => Follows(change.Now, other.Now)));
    }

    private Dictionary<(InputKind, string), string> ByName() =>
        Inputs.ToDictionary(input => (input.Kind, input.Name), input => input.Value);
}

public sealed record InputChange(NamedInput Now, string Before)
{
    public static string InWords(IEnumerable<InputChange> changes) => Wording.Some([.. changes.Select(change => $"{change}")]);

    public override string ToString() =>
        Now.Kind == InputKind.Setting ? $"{Now.Subject()} was {Before} and is {Now.Value}"
        : Now.Value == Manifest.NotSet ? $"{Now.Subject()} is missing"
        : $"{Now.Subject()} has changed";
}
