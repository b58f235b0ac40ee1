using System.CommandLine;
using System.Text.Json.Nodes;
using PiHarness.Reporting.Briefs;

namespace PiHarness.Cli.Studies;

/// <summary>Where a study's findings go: to the terminal, and to a folder.</summary>
internal sealed class StudyOutput
{
    private readonly string _name;
    private readonly Option<string> _folder;
    private readonly HashSet<string?> _notes = [];
    private int _units, _cached;

    public StudyOutput(Command command)
    {
        _name = command.Name;
        command.Add(_folder = new("--out")
        {
            Description = "Where the report and its plots go.",
            HelpName = "DIR",
            DefaultValueFactory = _ => Path.Combine("piharness-out", _name),
        });
    }

    public string Folder(Call call) => call.PathOf(call.Parsed.GetRequiredValue(_folder));

    /// <summary>Takes note of what came from the cache, and of caveats on models that ran elsewhere.</summary>
    public void Count(IReadOnlyList<ScenarioResult> results)
    {
        (_units, _cached) = (_units + results.Sum(result => result.Units), _cached + results.Sum(result => result.CachedUnits));
        _notes.UnionWith(results.SelectMany(result => result.Notes));
    }

    public void Show(Call call, Brief brief, JsonNode document)
    {
        var noted = call.Harness.Catalog.Entries.Where(entry => _notes.Contains(entry.Caveat));
        brief = Caveats.Mark(brief, document, [.. call.Harness.Catalog.UsedWithCaveat.Union(noted)]);
        if (_cached > 0)
        {
            var cache = new BriefSection("Cache") { Text = [$"{Wording.FromCache(_cached, _units)}. --no-cache runs them all."] };
            brief = brief with { Sections = [.. brief.Sections, cache] };
        }

        if (call.WantsJson)
        {
            call.Screen.Say(document);
        }
        else
        {
            Say(call, brief);
        }

        var folder = Folder(call);
        try
        {
            AtomicFile.Write(Path.Combine(folder, $"{_name}.json"), Json.Text(document));
            BriefReport.Write(brief, _name, folder);
            call.Screen.Note($"Report: {Path.Combine(folder, BriefReport.Page)}");
        }
        catch (IOException error) when (call.Parsed.GetResult(_folder) is { Implicit: true })
        {
            // The answer has been given, and nobody asked for the files.
            call.Screen.Note($"warning: {error.Message} Name another folder with --out.");
        }
    }

    private static void Say(Call call, Brief brief)
    {
        call.Screen.Say(brief.Lead);
        foreach (var section in brief.Sections)
        {
            call.Screen.Say();
            call.Screen.Say(section.Heading);
            call.Screen.Columns(section.Table, indent: "  ");
            foreach (var paragraph in section.Text)
            {
                call.Screen.Say($"  {paragraph}");
            }
        }
    }
}
