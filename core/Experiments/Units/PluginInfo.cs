using PiHarness.Experiments.Specs;

namespace PiHarness.Experiments.Units;

/// <summary>A plugin as the host knows it.</summary>
/// <param name="Code">Hashes of its code and of its build folder, as they were when it was loaded.</param>
public sealed record PluginInfo(PluginKind Kind, string Name, string Summary, Manifest Code)
{
    /// <summary>Whether it is a rule for cells or links.</summary>
    public bool IsRule { get; init; }

    public bool IsWholeModel { get; init; }

    /// <summary>Whether it is an analysis of trials, and not one of tables.</summary>
    public bool ReadsTrials { get; init; }

    public bool IsBuiltIn { get; init; }

    /// <summary>Whether the same seed gives the same bits on every machine.</summary>
    public bool KeepsSameBits { get; init; } = true;

    /// <summary>The assembly, or the Python source, that defines it.</summary>
    public string File { get; init; } = "";

    /// <summary>The hash of its own file, without its libraries.</summary>
    public string FileHash { get; init; } = "";

    /// <summary>Whether that is a hash of this plugin's code or folder, as they are now or as they once were.</summary>
    public bool IsHashedBy(NamedInput input) =>
        input.Kind is InputKind.Code or InputKind.Folder && input.Name == Code.Inputs[0].Name;

    public UsedPlugin AsUsed() => new(Kind.Word(), Name, FileHash, IsBuiltIn);

    /// <summary>What stands beside the results of a model that does not keep the same bits.</summary>
    public static string Caveat(string model) =>
        $"The model '{model}' runs in Python, so its results are outside the same-bits promise: "
        + "their last digits may differ between machines and runs.";
}

/// <param name="Scale">Null unless it is a whole model.</param>
public sealed record PluginDetails(IReadOnlyList<ParameterFacts> Parameters, ModelScale? Scale);

/// <summary>A parameter as its plugin declares it.</summary>
/// <param name="Default">As it would be typed. Null where there is none.</param>
/// <param name="Range">In words.</param>
public sealed record ParameterFacts(string Key, string Summary, string Unit, string? Default, string Range)
{
    public double Min { get; init; }

    public double Max { get; init; }

    /// <summary>Whether it is one real number.</summary>
    public bool IsReal { get; init; }

    public bool IsRequired { get; init; }

    public bool IsEvolvable { get; init; }

    /// <summary>Whether <c>fit</c> frees it unasked.</summary>
    public bool IsFitted { get; init; }

    /// <summary>The scenario under animals/ to whose data its default was fitted.</summary>
    public string? FittedOn { get; init; }
}
