namespace PiHarness.Reporting.Page;

internal sealed record SettingsView(string Subject, string Lines)
{
    public static SettingsView Of(SettingGroup group) =>
        new(group.Subject, string.Join('\n', group.Values.Select(setting => $"{setting.Key}: {setting.Value}")));
}

internal sealed class ProvenanceView(Provenance provenance)
{
    public string Command => provenance.Command;

    public string Versions => provenance.Versions;

    public IReadOnlyList<SettingsView> Settings { get; } =
        [.. provenance.Settings.Where(group => group.Values.Count > 0).Select(SettingsView.Of)];

    public string PluginCount => provenance.Plugins.Where(plugin => !plugin.IsBuiltIn).ToList() switch
    {
        [] => $"{Wording.Count(provenance.Plugins.Count, "plugin")}{(provenance.Plugins.Count > 0 ? ", built in" : "")}",
        var own => $"{Wording.Count(provenance.Plugins.Count, "plugin")}. Not built in: "
            + string.Join(", ", own.Select(plugin => plugin.Name)),
    };

    public IReadOnlyList<string[]> Plugins { get; } =
    [
        ["Plugin", "Kind", "From", "Hash of its file"],
        .. from plugin in provenance.Plugins.OrderBy(plugin => plugin.IsBuiltIn)
               .ThenBy(plugin => $"{plugin.Kind} {plugin.Name}", StringComparer.Ordinal)
           select new[] { plugin.Name, plugin.Kind, plugin.IsBuiltIn ? "PiHarness" : "the user", plugin.Hash },
    ];
}
