using PiHarness.Engine.Loop;

namespace PiHarness.Cluster;

/// <summary>What two machines must share to give the same bits.</summary>
public static class Fingerprint
{
    public static Dictionary<string, string> Of(PluginList plugins)
    {
        var parts = new Dictionary<string, string>
        {
            ["the version of the numerics"] = FormattableString.Invariant($"{Maths.NumericsVersion}"),
            ["the digest of a sample of the numerics"] = SampleOfNumerics(),
        };
        foreach (var code in plugins.Code().Inputs)
        {
            parts[code.Subject()] = code.Value;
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
