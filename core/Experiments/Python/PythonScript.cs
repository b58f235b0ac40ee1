using System.Collections.Concurrent;
using System.ComponentModel;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using PiHarness.Experiments.Units;

namespace PiHarness.Experiments.Python;

/// <summary>A user's file of models, and the processes that have imported it. Each serves one unit of work at a time.</summary>
internal sealed partial class PythonScript(string path) : IDisposable
{
    private const string PatienceVariable = "PIHARNESS_PYTHON_SECONDS", Threads = "OMP_NUM_THREADS";

    /// <summary>From <c>piharness.py</c>, and from the stand-in that Windows has in place of Python.</summary>
    private const int LacksNumPy = 78, NotInstalled = 9009;

    private readonly ConcurrentBag<ChildProcess> _idle = [];
    private readonly ConcurrentDictionary<string, string> _opened = [];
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
        && File.ReadAllText(path) is var text && ImportLine().IsMatch(text) && Subclass().IsMatch(text);

    /// <exception cref="PythonException">It raised an exception, ended, or did not answer in time.</exception>
    public static ReadOnlySpan<byte> Ask(ChildProcess process, char letter, ReadOnlySpan<byte> body, TimeSpan patience)
    {
        using var waiting = PluginCalls.Enter(null);
        return process.Ask(letter, body, patience, out var reply) switch
        {
            var answer when answer == letter => reply,
            'E' => throw new PythonException(Encoding.UTF8.GetString(reply).ReplaceLineEndings("\n")),
            not null => throw new PythonException("the interpreter prints something as it starts. Name one that does not."),
            _ when process.HasHung => throw new PythonException(
                $"Python did not answer within {Wording.Quantity(patience.TotalSeconds, "s")}, and was stopped.", isHang: true),
            _ => throw new PythonException(
                FormattableString.Invariant($"Python ended with exit code {process.ExitCode}. Its last words are above.")),
        };
    }

    /// <summary>The models that it defines.</summary>
    public ModelFacts[] Import()
    {
        try
        {
            _idle.Add(Lease());
            return JsonSerializer.Deserialize<ModelFacts[]>(_description, JsonSerializerOptions.Web)!;
        }
        catch (PythonException error)
        {
            throw new PluginException(
                $"it cannot be imported: {error.Message}{(error.IsHang ? $" If it needs longer, set {PatienceVariable}." : "")}");
        }
    }

    /// <summary>
    /// The files that Python has opened for it. A library in C may open others unseen, so these may not be all.
    /// </summary>
    public IEnumerable<NamedInput> Reads(string plugin) =>
        Manifest.Of(InputKind.File, _opened).Inputs.Append(new(InputKind.Unknown, plugin, "it runs in Python"));

    /// <exception cref="PythonException">No process can import the file.</exception>
    public ChildProcess Lease()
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

    /// <param name="opened">Its answer to the question which files it has read, with the hash that each had then.</param>
    public void Return(ChildProcess process, ReadOnlySpan<byte> opened)
    {
        foreach (var (file, hash) in JsonSerializer.Deserialize<Dictionary<string, string>>(opened)!)
        {
            _opened.TryAdd(Paths.Shorten(file, Environment.CurrentDirectory), hash);
        }

        _idle.Add(process);
    }

    public void Dispose()
    {
        while (_idle.TryTake(out var process))
        {
            process.Dispose();
        }
    }

    [GeneratedRegex(@"^\s*(from\s+piharness\s+import|import\s+[\w\s,.]*\bpiharness)\b", RegexOptions.Multiline)]
    private static partial Regex ImportLine();

    [GeneratedRegex(@"^\s*class\s+\w+\s*\(", RegexOptions.Multiline)]
    private static partial Regex Subclass();

    /// <returns>Null if this interpreter will not do.</returns>
    private ChildProcess? Start(string interpreter)
    {
        ChildProcess? process = null;
        try
        {
            // -B leaves no __pycache__ in the user's folder. The host runs a process for each core already.
            process = new(CliWrap.Cli.Wrap(interpreter)
                .WithArguments(
                    [
                        "-B", Path.Combine(ToolFolder.Path, "python", "piharness.py"), path,
                        FormattableString.Invariant($"{Environment.ProcessId}"),
                    ])
                .WithEnvironmentVariables(variables =>
                    variables.Set(Threads, Environment.GetEnvironmentVariable(Threads) ?? "1")));
            var description = Ask(process, 'D', [], Patience);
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

internal sealed class PythonException(string message, bool isHang = false) : Exception(message)
{
    public bool IsHang => isHang;
}

/// <summary>What a model declares.</summary>
internal sealed record ModelFacts(
    string Name, string Summary, double Length, double Time, double Dt, double Timeout,
    string[] Signals, PythonParameter[] Parameters);

/// <summary>The numbers are as Python prints them, since JSON has no infinity.</summary>
internal sealed record PythonParameter(
    string Name, string Summary, string Unit, string Default, string Min, string Max, bool Fitted)
{
    public static double Number(string text) =>
        double.Parse(text.Replace("inf", "Infinity", StringComparison.Ordinal), CultureInfo.InvariantCulture);
}
