using PiHarness.Testing;

namespace PiHarness.Docs;

internal static class Program
{
    private static void Main()
    {
        using var host = TestHost.Above("PiHarness.sln");
        var harness = host.Harness;
        StoredSensitivity.Renew(harness);
        foreach (var (path, text) in GeneratedPages.Of(harness))
        {
            AtomicFile.Write(path, text);
            Console.WriteLine(path);
        }
    }
}
