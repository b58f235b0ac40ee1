using System.CommandLine;
using System.Text.Json.Nodes;
using PiHarness.Cli.Terminal;
using PiHarness.Host.Scenarios;

namespace PiHarness.Cli.Authoring;

internal static class NewCommand
{
    private const string Model = "model", Python = "python", Synapse = "synapse", Spiking = "spiking";

    private static readonly string[] Kinds =
        [.. Enum.GetValues<PluginKind>().Select(kind => kind.Word()), Synapse, Spiking, Model, Python];

    public static Command Create(Shell shell)
    {
        var kind = new Argument<string>("KIND")
        {
            Description =
                $"{string.Join(", ", Kinds)}. A neuron is one cell; a synapse is one link; the last two are whole models.",
        };
        var name = new Argument<string>("NAME") { Description = "What it will be called, such as my-model." };
        var parent = new Option<string>("--in")
        {
            Description = "The folder to write into.",
            HelpName = "DIR",
            DefaultValueFactory = _ => ".",
        };
        Command Writing(Command command, Func<Call, string, Draft> draft) =>
            shell.HandleHere(command, call => Write(call, draft(call, call.Parsed.GetRequiredValue(parent))));
        string NameIn(Call call) => call.Parsed.GetRequiredValue(name);

        return new("new", "Write a working example to start from.")
        {
            Writing(
                shell.WithoutLabFile(new("plugin", "A plugin with a scenario and tests, in ./NAME.") { kind, name, parent }),
                (call, folder) => Plugin(call, folder, call.Parsed.GetRequiredValue(kind), NameIn(call))),
            Writing(
                shell.WithoutLabFile(
                    new("scenario", "A commented scenario with its schema, in ./scenarios or else in ./NAME.") { name, parent }),
                (call, folder) => Scenario(call, folder, NameIn(call))),
            Writing(
                new("lab", "A folder for scenarios, plugins and goldens, with tests for CI, in ./NAME.") { name, parent },
                (call, folder) => Lab(call, folder, NameIn(call))),
            Writing(
                new("schema", "The JSON Schema of scenarios, anew, with the plugins that are loaded.") { parent },
                (call, folder) =>
                    new(folder, new() { [ScenarioSchema.FileName] = ScenarioSchema.Text(call.Factory.Catalog) }, [])),
        };
    }

    public static Command Home(Shell shell, Screen screen)
    {
        var command = new Command("home", "Print the tool's folder, which holds the contracts and python/piharness.py.");
        command.SetAction(parsed => screen.Output.WriteLine(
            parsed.GetValue(shell.Json) ? new JsonObject { ["home"] = ToolFolder.Path }.ToJsonString() : ToolFolder.Path));
        return command;
    }

    private static Draft Plugin(Call call, string parent, string kind, string name)
    {
        var scaffold = new Scaffold(name, kind, Path.Combine(call.PathOf(parent), name), kind switch
        {
            _ when !Kinds.Contains(kind) => throw new Place("piharness new plugin").Error(Spelling.Unknown("kind", kind, Kinds)),
            Python => [kind, "whole-model"],
            Model => ["dotnet", "plugin", kind, "whole-model"],
            "encoding" or "selection" or "fitness" => ["dotnet", "plugin", kind, "evolution"],
            _ => ["dotnet", "plugin", kind],
        });
        if (call.Plugins.All.FirstOrDefault(entry => entry.Name == name) is { } taken)
        {
            throw new Place(name).Error($"there is already a {taken.Kind.Word()} plugin of this name. Choose another.");
        }

        var folder = Join(parent, name);
        string[] build = kind == Python ? [] : [$"dotnet build {Quoted(folder)}"];
        var edit = Path.Combine(folder, scaffold.Identifier + (kind == Python ? ".py" : ".cs"));
        return new(folder, scaffold.Files, [$"edit {Quoted(edit)}", .. build, $"piharness check-plugin {Quoted(folder)}"])
        {
            OwnsFolder = true,
        };
    }

    private static Draft Scenario(Call call, string parent, string name)
    {
        var (files, shelf) = (ScenarioFiles(call, name), Join(parent, Workspace.Scenarios));
        var folder = Directory.Exists(call.PathOf(shelf)) ? shelf : Join(parent, name);
        var path = Quoted(Path.Combine(folder, $"{name}.yaml"));
        if (File.Exists(call.PathOf(Path.Combine(folder, ScenarioSchema.FileName))))
        {
            // It may know plugins that are not loaded now.
            files.Remove(ScenarioSchema.FileName);
        }

        return new(folder, files, [$"edit {path}", $"piharness golden accept {path}", $"piharness run {path}"]);
    }

    private static Draft Lab(Call call, string parent, string name)
    {
        var (files, folder) =
            (new Scaffold(name, "", Path.Combine(call.PathOf(parent), name), "dotnet", "lab").Files, Join(parent, name));
        ScenarioFiles(call, "first").ToList().ForEach(file => files.Add($"{Workspace.Scenarios}/{file.Key}", file.Value));
        string[] next = [$"cd {Quoted(folder)}", "piharness golden accept scenarios", "dotnet test"];
        return new(folder, files, next) { OwnsFolder = true };
    }

    private static Dictionary<string, string> ScenarioFiles(Call call, string name) =>
        new(new Scaffold(name, "", ".", "scenario").Files)
        {
            [ScenarioSchema.FileName] = ScenarioSchema.Text(call.Factory.Catalog),
        };

    private static string Join(string parent, string name) => parent == "." ? name : Path.Combine(parent, name);

    private static string Quoted(string path) => path.Contains(' ', StringComparison.Ordinal) ? $"\"{path}\"" : path;

    private static ExitCode Write(Call call, Draft draft)
    {
        var files = draft.Files.ToDictionary(file => Join(draft.Folder, file.Key), file => file.Value);
        var folder = new DirectoryInfo(call.PathOf(draft.Folder));
        var isUsed = draft.OwnsFolder && folder.Exists && folder.EnumerateFileSystemInfos().Any();
        bool IsUsers(string path) => Path.GetFileName(path) != ScenarioSchema.FileName && Path.Exists(call.PathOf(path));
        var inTheWay = isUsed || File.Exists(folder.FullName) ? draft.Folder : files.Keys.FirstOrDefault(IsUsers);
        if (inTheWay is not null)
        {
            throw new Place(inTheWay).Error("this exists already, and nothing was written. Choose another name.");
        }

        files.ToList().ForEach(file => AtomicFile.Write(call.PathOf(file.Key), file.Value));
        if (call.WantsJson)
        {
            call.Screen.Say(new JsonObject
            {
                ["folder"] = draft.Folder,
                ["files"] = Json.List(files.Keys.Order(StringComparer.Ordinal), path => path),
                ["next"] = Json.List(draft.Next, step => step),
            });
        }
        else
        {
            var written = files.Count == 1 ? files.Keys.Single() : $"{Wording.Count(files.Count, "file")} into {draft.Folder}";
            call.Screen.Say($"Wrote {written}.{(draft.Next.Length > 0 ? " Next:" : "")}");
            Array.ForEach(draft.Next, step => call.Screen.Say($"  {step}"));
        }

        return ExitCode.Fine;
    }

    /// <param name="Files">Texts by their paths from the folder.</param>
    /// <param name="Next">What the user may do then.</param>
    private sealed record Draft(string Folder, Dictionary<string, string> Files, string[] Next)
    {
        /// <summary>Whether the folder must be new or empty.</summary>
        public bool OwnsFolder { get; init; }
    }
}
