using System.Text.Json.Nodes;
using PiHarness.Cli;

namespace PiHarness.Evolution.Tests;

/// <summary>A user's folder, with scenarios that extend <see cref="OnTrack"/>, and the command line at work in it.</summary>
internal sealed class Desk : IDisposable
{
    private readonly TempFolder _folder = new();

    public Desk() => _folder.Write("scenarios/_track.yaml", OnTrack);

    public string Root => _folder.Root;

    public string this[string name] => _folder[name];

    /// <param name="lines">What differs from <see cref="OnTrack"/>.</param>
    public Desk With(string scenario, params string[] lines)
    {
        _folder.Write($"scenarios/{scenario}.yaml", string.Join('\n', ["formatVersion: 1", "extends: _track", .. lines]));
        return this;
    }

    public string Read(string name) => _folder.Read(name);

    public void Edit(string name, Func<string, string> change) => _folder.Write(name, change(Read(name)));

    public string[] FilesIn(string folder) =>
        [.. Directory.GetFiles(this[folder]).Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal)];

    /// <summary>Runs a command in this process.</summary>
    public Outcome Type(string command)
    {
        using StringWriter output = new(), errors = new();
        var code = App.Run(
            [.. command.Split(' '), "--json", "--plugins", Probes],
            new(Root, new(output, errors, false), CancellationToken.None));
        return new((ExitCode)code, output.ToString(), errors.ToString());
    }

    public void Dispose() => _folder.Dispose();
}

internal sealed record Outcome(ExitCode Code, string Output, string Errors)
{
    public JsonArray Scenarios => JsonNode.Parse(Output)?["scenarios"]?.AsArray() ?? throw new InvalidOperationException(Errors);

    public string Digest => Field("digest");

    public string Field(string name) => Scenarios.Single()![name]!.ToString();

    public double Metric(string name) => (double)Scenarios.Single()!["metrics"]![name]!;

    /// <summary>Asserts that the input was refused in one line, which holds these words.</summary>
    public void IsRefused(params string[] words)
    {
        Assert.True(Code == ExitCode.BadInput, $"Ended as {Code}: {Errors}");
        var message = Assert.Single(Errors.Split('\n'), line => line.StartsWith("error: ", StringComparison.Ordinal))
            .Replace('\\', '/');
        Assert.All(words, word => Assert.True(message.Contains(word, StringComparison.Ordinal), $"No \"{word}\" in: {message}"));
        Assert.DoesNotContain("   at ", Errors);
    }
}
