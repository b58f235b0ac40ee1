using System.Collections.Concurrent;
using System.ComponentModel;
using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using PiHarness.Host.Plugins;

namespace PiHarness.Host.Python;

/// <summary>A user's file of models, and the processes that have imported it. Each serves one unit of work at a time.</summary>
internal sealed partial class PythonScript(string path) : IDisposable
{
    private const string PatienceVariable = "PIHARNESS_PYTHON_SECONDS";

    /// <summary>From <c>piharness.py</c>, and from the stand-in that Windows has in place of Python.</summary>
    private const int LacksNumPy = 78, NotInstalled = 9009;

    private readonly ConcurrentBag<PythonProcess> _idle = [];
    private readonly ConcurrentDictionary<string, bool> _run = [];
    private string? _interpreter;
    private byte[]? _description;

    /// <summary>For an import, or a model's constructor.</summary>
    public static TimeSpan Patience => TimeSpan.FromSeconds(
        double.TryParse(Environment.GetEnvironmentVariable(PatienceVariable), CultureInfo.InvariantCulture, out var seconds)
            && seconds is > 0 and < 1e6 ? seconds : 60);

    /// <summary>Judged by its text, so that the user's other scripts in the folder are never run.</summary>
    public static bool DefinesModels(string path) =>
        Path.GetFileName(path) is var name && name != "piharness.py" && !name.StartsWith("test_", StringComparison.Ordinal)
        && new FileInfo(path) is { Exists: true, Length: <= Limits.YamlBytes }
        && File.ReadAllText(path) is var text && Import().IsMatch(text) && Subclass().IsMatch(text);

    /// <param name="neighbours">The Python files that it may import.</param>
    public static List<PluginEntry> Load(string path, IEnumerable<string> neighbours, LoadingLog log)
    {
        var script = new PythonScript(Path.GetFullPath(path));
        log.Scripts.Add(script);
        try
        {
            script.Return(script.Lease());
        }
        catch (PythonException error)
        {
            throw new PluginException(
                $"it cannot be imported: {error.Message}{(error.IsHang ? $" If it needs longer, set {PatienceVariable}." : "")}");
        }

        var models = JsonSerializer.Deserialize<ModelFacts[]>(script._description, JsonSerializerOptions.Web)!;
        if (models.Length == 0)
        {
            log.Warnings.Add(new(new(path), "no class here is a piharness.Model with a name, such as name = \"my-model\"."));
        }

        var folder = Path.GetDirectoryName(path) + Path.DirectorySeparatorChar;
        string[] code = [.. neighbours.Where(file => file.StartsWith(folder, StringComparison.Ordinal)).Prepend(path).Distinct()];
        return [.. models.Select(
            (facts, index) => ModelType.EntryOf(facts, script, index) with { File = path, CodeFiles = code })];
    }

    /// <exception cref="PythonException">No process can import the file.</exception>
    public PythonProcess Lease()
    {
        if (_idle.TryTake(out var idle))
        {
            return idle;
        }

        var candidates = _interpreter is null ? Interpreters.For(path) : [_interpreter];
        return candidates.Select(Start).FirstOrDefault(process => process is not null) ?? throw new PythonException(
            $"it needs Python 3.9 or later with NumPy, {(candidates.Count == 0
                ? "and there is no python3 or python on the PATH"
                : $"which none of these has: {string.Join(", ", candidates)}")}. "
            + $"Install that, or name an interpreter in {Interpreters.Variable}.");
    }

    public bool HasRun(string model) => _run.ContainsKey(model);

    public void NoteRun(string model) => _run[model] = true;

    public void Return(PythonProcess process) => _idle.Add(process);

    public void Dispose()
    {
        while (_idle.TryTake(out var process))
        {
            process.Dispose();
        }
    }

    [GeneratedRegex(@"^\s*(from\s+piharness\s+import|import\s+[\w\s,.]*\bpiharness)\b", RegexOptions.Multiline)]
    private static partial Regex Import();

    [GeneratedRegex(@"^\s*class\s+\w+\s*\(", RegexOptions.Multiline)]
    private static partial Regex Subclass();

    /// <returns>Null if this interpreter will not do.</returns>
    private PythonProcess? Start(string interpreter)
    {
        PythonProcess? process = null;
        try
        {
            process = new(interpreter, path);
            var description = process.Ask('D', [], Patience);
            _description ??= description.ToArray();
            _interpreter = interpreter;
            return description.SequenceEqual(_description)
                ? process
                : throw new PythonException("its file has been changed during the run. Run it again.");
        }
        catch (Exception error) when (error is PythonException or Win32Exception)
        {
            var willNotDo = process is null || process.ExitCode is LacksNumPy or NotInstalled;
            process?.Dispose();
            if (willNotDo)
            {
                return null;
            }

            throw;
        }
    }
}

/// <summary>What a model declares.</summary>
internal sealed record ModelFacts(
    string Name, string Summary, double Length, double Time, double Dt, double Timeout,
    string[] Signals, ParameterFacts[] Parameters);

/// <summary>The numbers are as Python prints them, since JSON has no infinity.</summary>
internal sealed record ParameterFacts(
    string Name, string Summary, string Unit, string Default, string Min, string Max, bool Fitted)
{
    public static double Number(string text) =>
        double.Parse(text.Replace("inf", "Infinity", StringComparison.Ordinal), CultureInfo.InvariantCulture);
}
