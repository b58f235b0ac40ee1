using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.Json.Nodes;
using PiHarness.Reporting.Briefs;
using PiHarness.Studies.Predicting;

namespace PiHarness.Cli.Studies;

/// <summary>Where a study's findings go: to the terminal, and to a folder.</summary>
internal sealed class StudyOutput
{
    private readonly string _name;
    private readonly OutputOptions _folder;
    private readonly HashSet<string> _inexact = [];
    private readonly HashSet<UsedPlugin> _plugins = [];
    private readonly OrderedDictionary<string, SettingGroup> _settings = [];
    private readonly List<Model> _models = [];
    private int _units, _cached;

    /// <param name="tables">The names of the tables that its brief has.</param>
    public StudyOutput(Command command, params string[] tables)
        : this(command, hasFigures: true, tables)
    {
    }

    public StudyOutput(Command command, bool hasFigures, params string[] tables)
    {
        _name = command.Name;
        _folder = new(_name, Path.Combine(OutputOptions.DefaultFolder, _name), BriefReport.NamesOf(_name, tables));
        _folder.AddTo(command, hasFigures);
    }

    /// <summary>What is to be said beside the findings.</summary>
    public List<string> Notes { get; } = [];

    public string Folder(Call call) => _folder.Folder(call).Root;

    /// <summary>The command's action, once its folder is known to be free.</summary>
    public Func<Call, ExitCode> Before(Func<Call, ExitCode> action) => call =>
    {
        try
        {
            _folder.Open(call);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException && IsUnasked(call))
        {
            // It is told when the files are to be written.
        }

        return action(call);
    };

    /// <summary>Takes note of what ran, what came from the cache, and which models are outside the same-bits promise.</summary>
    public void Count(IReadOnlyList<ScenarioResult> results)
    {
        (_units, _cached) = (_units + results.Sum(result => result.Units), _cached + results.Sum(result => result.CachedUnits));
        _inexact.UnionWith(results.SelectMany(result => result.InexactModels));
        _plugins.UnionWith(results.SelectMany(result => result.Plugins));

        // The first run of a scenario stands for the others, whose changes the command gives.
        foreach (var result in results.Where(result => result.Failure is null))
        {
            _settings.TryAdd(result.Title, result.Settings with { Subject = $"{result.Name}, in all its variants" });
        }
    }

    public void Count(IEnumerable<Model> models)
    {
        foreach (var model in models)
        {
            _inexact.UnionWith(model.Neuron is { KeepsSameBits: false } neuron ? [neuron.Name] : []);
            _models.Add(model);
        }
    }

    /// <param name="isOfScenarios">If not, --set changes nothing that was written, and needs no notice.</param>
    public void Show(Call call, Brief brief, JsonNode document, bool isOfScenarios = true)
    {
        brief = Caveats.Mark(brief, document, _inexact);
        var typed = from option in call.Parsed.CommandResult.Children.OfType<OptionResult>()
                    where option.Option.Name is "--set" or "--seed"
                    from token in option.Tokens
                    select $"{option.Option.Name} {token.Value}";
        brief = brief with { Notice = brief.Notice ?? Wording.Changed(isOfScenarios ? [.. typed] : []) };
        if (document is JsonObject whole && !whole.ContainsKey("overrides"))
        {
            whole.Insert(1, "overrides", Json.List(typed, change => change));
        }

        if (Notes.Count > 0)
        {
            brief = brief with { Sections = [.. brief.Sections, new("Notes") { Text = Notes }] };
            Notes.Where(_ => call.WantsJson).ToList().ForEach(note => call.Screen.Note($"note: {note}"));
        }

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

        var folder = _folder.Folder(call);
        folder.Provenance = Invocation.Of(
            call, folder.Paths, [.. _settings.Values, .. _models.Select(model => model.Settings(call.Harness))], _plugins);
        try
        {
            BriefReport.Write(brief, Json.Text(document), _name, folder);
            folder.Notes.ForEach(note => call.Screen.Note($"warning: {note}"));
            call.Screen.Note($"Report: {folder.PathOf(BriefReport.Page)}");
        }
        catch (IOException error) when (IsUnasked(call))
        {
            // The answer has been given, and nobody asked for the files.
            var mend = error.Message.Contains("--out", StringComparison.Ordinal) ? "" : " Name another folder with --out.";
            call.Screen.Note($"warning: {error.Message}{mend}");
        }
    }

    private bool IsUnasked(Call call) => call.Parsed.GetResult(_folder) is { Implicit: true };

    private static void Say(Call call, Brief brief)
    {
        if (brief.Notice is { } notice)
        {
            call.Screen.Say(notice);
        }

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
