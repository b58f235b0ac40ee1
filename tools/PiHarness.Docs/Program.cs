using PiHarness.Host.Scenarios;

namespace PiHarness.Docs;

internal static class Program
{
    private static void Main()
    {
        var checkout = Workspace.Find(AppContext.BaseDirectory, AppContext.BaseDirectory).CarriedFolder;
        using var harness = new Harness(new(checkout, checkout), AppContext.BaseDirectory);
        StoredSensitivity.Renew(harness);
        foreach (var (path, text) in GeneratedPages.Of(harness))
        {
            AtomicFile.Write(path, text);
            Console.WriteLine(path);
        }
    }
}
