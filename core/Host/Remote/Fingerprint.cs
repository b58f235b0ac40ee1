using PiHarness.Engine.Loop;
using PiHarness.Host.Plugins;
using PiHarness.Host.Units;

namespace PiHarness.Host.Remote;

/// <summary>What two machines must share to give the same bits.</summary>
public static class Fingerprint
{
    public static Dictionary<string, string> Of(PluginCatalog catalog)
    {
        var parts = new Dictionary<string, string>
        {
            ["the version of the numerics"] = FormattableString.Invariant($"{Maths.NumericsVersion}"),
            ["the digest of a sample of the numerics"] = SampleOfNumerics(),
        };
        foreach (var (name, hash) in CodeHash.Of(CodeHash.OfTool, catalog.Entries))
        {
            parts[$"the code of the {name}"] = hash;
        }

        return parts;
    }

    /// <returns>Null if the worker has all that the run has. It may have more.</returns>
    public static string? Difference(IReadOnlyDictionary<string, string> run, IReadOnlyDictionary<string, string> worker)
    {
        var differences = run.Where(part => worker.GetValueOrDefault(part.Key) != part.Value)
            .Select(part => worker.TryGetValue(part.Key, out var theirs)
                ? $"{part.Key} is {theirs} on the worker and {part.Value} in the run"
                : $"the worker lacks {part.Key}")
            .ToList();
        return differences.Count == 0 ? null : Wording.Some(differences);
    }

    /// <summary>The same code can still meet a processor or a runtime that rounds otherwise.</summary>
    private static string SampleOfNumerics()
    {
        using var digest = new Digest();
        var random = StreamKey.FromSeed(1).Open();
        for (var draw = 0; draw < 1000; draw++)
        {
            var (x, y) = (random.Uniform(-20, 20), random.Uniform(0.001, 20));
            digest.Add(Maths.Exp(x), Maths.Log(y), Maths.Sin(x), Maths.Cos(x), Maths.Atan2(y, x));
        }

        return digest.Finish()[..16];
    }
}
