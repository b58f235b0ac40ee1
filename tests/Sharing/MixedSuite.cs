using System.Text.RegularExpressions;

namespace PiHarness.Sharing.Tests;

/// <summary>A user's folder with a unit of every sort, and the probes as its own plugins.</summary>
internal static class MixedSuite
{
    /// <summary>Three replicates.</summary>
    public const string Evolving = TrackAgent + $$"""
        selection: better-half
        evolution:
          replicates: 3
          generations: 200
          prefix: 2
          trials: 4
          checkTrials: 8
          ranges: {{TrackRanges}}
        analyses.trials: { use: trials, measures: [fitness] }
        metrics.fitness: { table: champions, column: fitness }

        """;

    /// <summary>Three points of a sweep.</summary>
    public const string Swept = Homing + """
        sweep: { outputNoise: [0, 0.01, 0.02] }
        step: 0.005
        figures.wiring: { type: wiring, title: The network }

        """;

    /// <summary>One unit, on the routes of a file.</summary>
    public const string Walking = """
        model: walker
        routes.walked: { file: walked.csv }
        task: { use: journey, points: walked }
        analyses.trials: { use: trials }

        """;

    /// <summary>Two variants that run, and one that always throws.</summary>
    public const string Failing = Turntable + "neuron: faulty\nvariants: { a: {}, b: { neuron.when: reset }, c: {} }";

    public static UserFolder NewSuite()
    {
        var user = new UserFolder { Plugins = "plugins" };
        user.Scenario("lab/evolving", Evolving);
        user.Scenario("lab/swept", Swept);
        user.Scenario("lab/walking", Walking);
        user.Scenario("_models/walker", "extends: vickerstaff-2005/_sam\n");
        user.Write("scenarios/lab/walked.csv", "x,y\n0,0\n3,0\n3,4\n");
        CopyPlugins(user, "plugins");
        return user;
    }

    /// <summary>Lets the evolution announce each generation on standard error, and be held back.</summary>
    public static void Announce(this UserFolder user) => user.Edit("scenarios/lab/evolving.yaml", "better-half", "announcer");

    public static void CopyPlugins(this UserFolder user, string folder)
    {
        foreach (var path in Directory.GetFiles(TestPlugins.Root, "*.dll", SearchOption.AllDirectories))
        {
            var own = Directory.CreateDirectory(user[$"{folder}/{Path.GetFileNameWithoutExtension(path)}"]).FullName;
            File.Copy(path, Path.Combine(own, Path.GetFileName(path)));
        }
    }

    /// <summary>The plugins as after a build that changed one of them, in a folder of their own.</summary>
    public static string Rebuilt(this UserFolder user, string assembly)
    {
        user.CopyPlugins(assembly);
        File.AppendAllBytes(user[$"{assembly}/{assembly}/{assembly}.dll"], [0]);
        return assembly;
    }

    /// <summary>For each scenario, such as "2/3": its units from the cache, and all its units.</summary>
    public static string Hits(this Outcome run) =>
        string.Join(' ', run.Rows.Select(row => $"{row["cachedUnits"]}/{row["units"]}"));

    /// <summary>Every file that a user gets from a run, without its timings and without what came from the cache.</summary>
    public static SortedDictionary<string, string> Outputs(this UserFolder user, string folder)
    {
        var files = TempFolder.Contents(user[folder]);
        files.Keys.Where(name => name.Split('/')[0] is "units" or "checkpoints" or ".piharness-files")
            .ToList().ForEach(name => files.Remove(name));
        foreach (var timed in new[] { "results.json", "junit.xml", "report.html", "summary.md" })
        {
            files[timed] = Regex.Replace(
                user.Read($"{folder}/{timed}"),
                """("(seconds|cachedUnits)": [\d.]+|time="[\d.]+"| in [\d.,]+ s( · \d+ of \d+ units? from the cache)?)""",
                "");
        }

        return files;
    }
}
