using System.Xml.Linq;

namespace PiHarness.Reporting.Tests.Samples;

/// <summary>A report in a folder of its own, deep enough to see a file that escapes.</summary>
internal sealed class WrittenReport : IDisposable
{
    private readonly TempFolder temp = new();

    public WrittenReport(RunResult run, int threads = 2) => Report.Write(run, new(this[""], "run"), threads);

    /// <summary>Every file that was written, relative to the report's folder.</summary>
    public IReadOnlyList<string> Files =>
    [
        .. Directory.EnumerateFiles(temp.Root, "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(this[""], path).Replace(Path.DirectorySeparatorChar, '/'))
            .Where(name => name != ".piharness-files").Order(StringComparer.Ordinal),
    ];

    public string this[string name] => temp[$"three/folders/deep/{name}"];

    /// <summary>Its files are plots/s/figure.*.</summary>
    public static WrittenReport Of(Figure figure) =>
        new(Runs.Of(Runs.Scenario("s") with { Figures = [figure with { Id = "figure" }] }));

    public string Read(string name) => File.ReadAllText(this[name]);

    public IReadOnlyList<string> TextsIn(string svg = "plots/s/figure.svg") =>
        [.. XElement.Load(this[svg]).Descendants().Where(element => element.Name.LocalName == "text").Select(text => text.Value)];

    public void Dispose() => temp.Dispose();
}
