using System.CommandLine;
using System.Text.Json.Nodes;
using PiHarness.Reporting.Briefs;
using PiHarness.Studies.Predicting;

namespace PiHarness.Cli.Studies;

/// <summary>Where a study's findings go: to the terminal, and to a folder.</summary>
internal sealed class StudyOutput
{
    private readonly string _name;
    private readonly Option<string> _folder;
    private readonly HashSet<string> _inexact = [];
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

    /// <summary>Takes note of what came from the cache, and of the models that are outside the same-bits promise.</summary>
    public void Count(IReadOnlyList<ScenarioResult> results)
    {
        (_units, _cached) = (_units + results.Sum(result => result.Units), _cached + results.Sum(result => result.CachedUnits));
        _inexact.UnionWith(results.SelectMany(result => result.InexactModels));
    }

    public void Count(IEnumerable<Model> models) =>
        _inexact.UnionWith(models.Where(model => !model.Neuron.KeepsSameBits).Select(model => model.Neuron.Name));

    public void Show(Call call, Brief brief, JsonNode document)
    {
        brief = Caveats.Mark(brief, document, _inexact);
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
