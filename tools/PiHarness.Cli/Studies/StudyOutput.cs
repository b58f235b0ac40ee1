using System.CommandLine;
using System.Text.Json.Nodes;
using PiHarness.Reporting.Briefs;

namespace PiHarness.Cli.Studies;

/// <summary>Where a study's findings go: to the terminal, and to a folder.</summary>
internal sealed class StudyOutput
{
    private readonly string _name;
    private readonly Option<string> _folder;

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

    public void Show(Call call, Brief brief, JsonNode document)
    {
        if (call.WantsJson)
        {
            call.Screen.Say(document);
        }
        else
        {
            Say(call, brief);
        }

        var folder = call.PathOf(call.Parsed.GetRequiredValue(_folder));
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
