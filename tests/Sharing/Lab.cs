using System.Text.RegularExpressions;

namespace PiHarness.Sharing.Tests;

/// <summary>A lab's folder with a unit of every sort, and the probes as its own plugins.</summary>
internal static class Lab
{
    /// <summary>Three replicates. The herald announces each generation on standard error.</summary>
    public const string Evolving = """
        step: 0.5
        trials: 8
        task: { use: track, nearest: 2, farthest: 6, limit: 1.5, grace: 5 }
        body: particle
        sensors: { speed: { use: speed, noise: 0.01 }, food: food }
        neuron: ctrnn-with-gain
        encoding: { use: neuron-list, neurons: 3, inputs: 3, mutationRate: 0.2 }
        selection: herald
        fitness: signalling-accuracy
        evolution:
          replicates: 3
          generations: 200
          prefix: 2
          trials: 4
          checkTrials: 8
          ranges: { weight: [-5, 5], bias: [-2, 2], v0: [-1, 1], tau: [1, 50], gain: [0.5, 5] }
        analyses.trials: { use: trials, measures: [fitness] }
        metrics.fitness: { table: champions, column: fitness }

        """;

    /// <summary>Three points of a sweep.</summary>
    public const string Swept = Desk.Homing + """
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
    public const string Failing = Desk.Turntable + "neuron: faulty\nvariants: { a: {}, b: { neuron.when: reset }, c: {} }";

    public static Desk NewLab()
    {
        var desk = new Desk();
        desk.Scenario("lab/evolving", Evolving);
        desk.Scenario("lab/swept", Swept);
        desk.Scenario("lab/walking", Walking);
        desk.Scenario("_models/walker", "extends: vickerstaff-2005/_sam\n");
        desk.Folder.Write("scenarios/lab/walked.csv", "x,y\n0,0\n3,0\n3,4\n");
        CopyPlugins(desk, "plugins");
        return desk;
    }

    public static void CopyPlugins(this Desk desk, string folder)
    {
        Directory.CreateDirectory(desk.Folder[folder]);
        var built = Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "probes"), "*.dll");
        foreach (var path in built.Append(Path.Combine(Desk.SamplePlugins, "SamplePlugin.dll")))
        {
            File.Copy(path, desk.Folder[$"{folder}/{Path.GetFileName(path)}"]);
        }
    }

    /// <summary>The plugins as after a build that changed one of them, in a folder of their own.</summary>
    public static string Rebuilt(this Desk desk, string assembly)
    {
        desk.CopyPlugins(assembly);
        File.AppendAllBytes(desk.Folder[$"{assembly}/{assembly}.dll"], [0]);
        return assembly;
    }

    /// <summary>Runs a command in this process, with the lab's plugins.</summary>
    public static Outcome Type(this Desk desk, string command, string plugins = "plugins") =>
        desk.Run([.. command.Split(' '), "--plugins", plugins, "--json"]);

    public static void Edit(this Desk desk, string file, string before, string after)
    {
        Assert.Contains(before, desk.Folder.Read(file));
        desk.Folder.Write(file, desk.Folder.Read(file).Replace(before, after));
    }

    /// <summary>For each scenario, such as "2/3": its units from the cache, and all its units.</summary>
    public static string Hits(this Outcome run) =>
        string.Join(' ', run.Rows.Select(row => $"{row["cachedUnits"]}/{row["units"]}"));

    public static void IsRefused(this Outcome outcome, params string[] words)
    {
        Assert.DoesNotContain("   at ", outcome.ExitsWith(2).Errors);
        Assert.All(words, word => Assert.Contains(word, outcome.Errors));
    }

    /// <summary>Every file that a user gets from a run, without its timings and without what came from the cache.</summary>
    public static SortedDictionary<string, string> Outputs(this Desk desk, string folder)
    {
        var files = Desk.Contents(desk.Folder[folder]);
        files.Keys.Where(name => name.Split('/')[0] is "units" or "checkpoints").ToList().ForEach(name => files.Remove(name));
        foreach (var timed in new[] { "results.json", "junit.xml", "report.html", "summary.md" })
        {
            files[timed] = Regex.Replace(
                desk.Folder.Read($"{folder}/{timed}"),
                """("(seconds|cachedUnits)": [\d.]+|time="[\d.]+"| in [\d.,]+ s( · \d+ of \d+ units? from the cache)?)""",
                "");
        }

        return files;
    }
}
