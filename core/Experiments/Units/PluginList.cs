using System.Text.Json.Serialization;
using PiHarness.Experiments.Specs;

namespace PiHarness.Experiments.Units;

/// <summary>What was found under the plugins' folders.</summary>
/// <param name="Tool">Hashes of those parts of the tool that can change a bit of a result.</param>
/// <param name="Problems">What could not be loaded.</param>
/// <param name="Warnings">What was loaded or passed over, but may not be what the user meant.</param>
public sealed record PluginList(
    IReadOnlyList<PluginInfo> All, Manifest Tool, IReadOnlyList<Problem> Problems, IReadOnlyList<Problem> Warnings)
{
    private Dictionary<(InputKind, string), NamedInput>? _code;

    /// <summary>Projects whose sources are not what was built.</summary>
    public IReadOnlyList<Problem> StaleBuilds { get; init; } = [];

    /// <summary>The user's.</summary>
    [JsonIgnore]
    public IEnumerable<PluginInfo> Own => All.Where(plugin => !plugin.IsBuiltIn);

    /// <summary>As the subject of a sentence that blames one of them.</summary>
    public static string InWords(IEnumerable<PluginInfo> plugins) => plugins.Select(each => $"'{each.Name}'").ToList() switch
    {
        [] => "a plugin",
        [var only] => $"the plugin {only}",
        var names => $"one of the plugins {string.Join(", ", names)}",
    };

    /// <summary>A name that is like no known one is most likely that of a plugin whose folder was not named.</summary>
    public static string Unknown(string what, string name, IEnumerable<string> known) =>
        Spelling.Unknown(what, name, known) is var words && words.EndsWith('?')
            ? words
            : $"{words} If it is your own, name its folder with --plugins.";

    public string Unknown(PluginKind kind, string name) =>
        Unknown($"{kind.Word()} plugin", name, All.Where(plugin => plugin.Kind == kind).Select(plugin => plugin.Name));

    public PluginInfo? Find(PluginKind kind, string name) =>
        All.FirstOrDefault(plugin => plugin.Kind == kind && plugin.Name == name);

    public PluginInfo Get(PluginKind kind, Scalar name) =>
        Find(kind, name.Text) ?? throw name.Place.Error(Unknown(kind, name.Text));

    public PluginInfo Get(PluginChoice choice) => Get(choice.Kind, choice.Name);

    /// <summary>The user's plugins whose code some work reads.</summary>
    public IEnumerable<PluginInfo> OwnIn(Manifest reads) => Own.Where(plugin => reads.Inputs.Any(plugin.IsHashedBy));

    /// <summary>The tool's, and every plugin's.</summary>
    public Manifest Code() => new([.. Tool.Inputs, .. All.SelectMany(plugin => plugin.Code.Inputs)]);

    /// <summary>How the code that is loaded, and the files as they are now, differ from those that some work has read.</summary>
    public List<InputChange> ChangesTo(Manifest reads)
    {
        var code = _code ??= Code().Inputs.ToDictionary(input => (input.Kind, input.Name));
        NamedInput? Now(NamedInput input) => input.Kind switch
        {
            InputKind.Code or InputKind.Folder => code.GetValueOrDefault((input.Kind, input.Name)),
            InputKind.File => input with { Value = FileHash.Of(input.Name) },
            _ => input,
        };
        return new Manifest([.. reads.Inputs.Select(Now).OfType<NamedInput>()]).ChangesSince(reads);
    }
}
