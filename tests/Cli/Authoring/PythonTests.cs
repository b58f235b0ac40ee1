namespace PiHarness.Cli.Tests.Authoring;

/// <summary>The scaffold of a Python model is the bicomponent model, which the built-in <c>mittelstaedt</c> is too.</summary>
public sealed class PythonTests : IDisposable
{
    private const string Caveat = "outside the same-bits promise";

    private readonly UserFolder user = new();

    public PythonTests() => user.Run("new", "plugin", "python", "py").ExitsWith(0);

    [FactIf(Available.Python)]
    public void It_predicts_as_the_built_in_model_does_and_is_marked()
    {
        user.Write("route.csv", "x,y\n0,0\n10,0\n10,5\n7,9\n");

        var rows = Run("predict", "route.csv", "--model", "py,mittelstaedt", "--set", "model.tau=20").Rows;

        Assert.InRange(Math.Abs(rows[1].Number("headingErrorDeg")), 5, 90);
        Assert.Equal(rows[1].Number("headingErrorDeg"), rows[0].Number("headingErrorDeg"), 1e-9);
        Assert.Equal(rows[1].Number("homingDistance"), rows[0].Number("homingDistance"), 1e-9);
        Assert.Equal([false, true], rows.Select(row => (bool)row["sameBits"]!));
        Assert.Contains(Caveat, user.Read("piharness-out/predict/report.html"));
    }

    [FactIf(Available.Python)]
    public void In_a_closed_loop_with_noise_it_ends_each_trial_where_the_built_in_model_does()
    {
        user.Scenario("both", """
            extends: ../py/py.yaml
            trials: 300
            compass.noise: 0.1
            drop: [claims, metrics]
            variants: { python: { neuron.tau: 30 }, native: { neuron: { use: mittelstaedt, tau: 30 } } }
            analyses.trials: { use: trials, measures: [x, time] }
            metrics:
              gap: { table: trials, column: x, where: { variant: python }, minus: { variant: native },
                absolute: true, statistic: max }
              time: { table: trials, column: time, where: { variant: python } }
            """);

        var metrics = Run("run", "both", "--seed", "1").Rows[0]["metrics"]!;

        Assert.InRange(metrics.Number("time"), 5, 50);
        Assert.InRange(metrics.Number("gap"), 0, 1e-6);
    }

    [FactIf(Available.Python)]
    public void It_is_never_taken_from_the_cache_and_its_shards_merge_only_with_the_same_files()
    {
        user.Write("py/helper.py", "GAIN = 1\n");
        Run("run", "py", "--seed", "1", "--shard", "1/1", "--out", "shard");

        Assert.Equal(0, Run("run", "py", "--seed", "1").Rows[0].Number("cachedUnits"));
        Run("merge", "shard");
        user.Write("py/helper.py", "GAIN = 2\n");
        Assert.Contains("the code of the neuron py differs", user.Run("merge", "shard", "--plugins", "py").ExitsWith(2).Errors);
    }

    [TheoryIf(Available.Python)]
    [InlineData("weights.txt", "10", "40", "tau = float(open(WEIGHTS).read())")]
    [InlineData("helper.py", "TAU = 10", "TAU = 40", "from helper import TAU as tau")]
    public async Task What_it_reads_counts_afresh_on_a_resume_though_its_size_and_time_stay(
        string file, string before, string after, string reading)
    {
        user.Write("own/model.py", $$"""
            import os, piharness
            WEIGHTS = os.path.join(os.path.dirname(__file__), "weights.txt")
            {{reading}}
            class Own(piharness.Model):
                name = "own"
                def start(self, random):
                    return {"t": 0.0}
                def step(self, state, senses):
                    return {"turn": state.t * 0, "forward": state.t * 0 + tau / 100}
            """);
        user.Scenario("own", """
            step: 1
            body: ideal
            neuron: own
            task: { use: beacons, minBeacons: 1, maxBeacons: 1 }
            sensors.beacon: beacon
            analyses.trials: { use: trials, measures: [x, y] }
            metrics.x: { table: trials, column: x, absolute: true }
            """);
        var written = File.GetLastWriteTimeUtc(user.Write($"own/{file}", before));
        double Travel(string more) => user.Type($"run own --tier full --seed 1 {more}", "own").ExitsWith(0).Metric("x");
        (await user.RunProgram("python3", ["-m", "compileall", "own"])).ExitsWith(0);
        var first = Travel("--out out");

        File.SetLastWriteTimeUtc(user.Write($"own/{file}", after), written);

        Assert.NotEqual(first, Travel("--out out --resume"));
    }

    [FactIf(Available.Python)]
    public void Its_golden_holds_the_metrics_but_no_digest()
    {
        Run("golden", "accept", "py");

        var result = Run("run", "py").Rows[0];

        Assert.Equal(("match", false), (result.Text("golden"), (bool)result["sameBits"]!));
        Assert.Contains(Caveat, result["notes"]!.ToJsonString());
        Assert.Contains($"digest: {Caveat}\ntolerance: 1E-06\nmetric returnRate: 1", user.Read(UserFolder.GoldenOf("py")));
    }

    [FactIf(Available.Python)]
    public void It_can_be_compared_and_fitted()
    {
        user.Write("errors.csv", "leg1,turn1,leg2,error\n2,90,1,8\n2,60,1,5\n1,90,2,3\n");

        Assert.False((bool)Run("compare", "py/py.yaml", "--vary", "neuron=py,straight-course").Json["sameBits"]!);
        Assert.Contains("\"tau\"", Run("fit", "errors.csv", "--model", "py", "--set", "step=0.25").Output);
    }

    [FactIf(Available.Python)]
    public void It_joins_the_leaderboard_with_the_errors_of_the_built_in_model()
    {
        var board = Run(
            "leaderboard", "--set", "trials=2", "--set", "sweep.model=[mittelstaedt, py]", "--set", "drop=[metrics, claims]")
                .Json;

        double[] Errors(string model) => [.. board["models"]!.AsArray().Single(row => row!.Text("model") == model)!["errors"]!
            .AsArray().Select(cell => cell!.Number("error"))];
        Assert.Equal(Errors("mittelstaedt"), Errors("py"), (ours, theirs) => Math.Abs(ours - theirs) < 1e-3);
        Assert.False((bool)board["sameBits"]!);
    }

    [TheoryIf(Available.Python)]
    [InlineData("1 / 0", "ZeroDivisionError: division by zero\n  File .*Py.py\", line \\d+, in step")]
    [InlineData("import os; os._exit(7)", "Python ended with exit code 7")]
    [InlineData("while True: pass", "did not answer within 0.5 s.*'timeout'")]
    [InlineData("return {'home': np.zeros(3)}", "'home' with the shape \\(3,\\)")]
    [InlineData("return {'trun': 0}", "'trun', which is none of: turn")]
    public void A_traceback_a_crash_or_a_hang_names_the_model_and_the_other_scenario_finishes(string line, string words)
    {
        Edit("        span =", $"        {line}\n        span =");
        Edit("    tau =", line.StartsWith("while", StringComparison.Ordinal) ? "    timeout = 0.5\n    tau =" : "    tau =");
        user.Scenario("sound", Turntable);

        var run = user.Run("run", "py", "sound", "--plugins", "py", "--json").ExitsWith(3);

        Assert.Matches($"the plugin 'py' failed: .*{words}", run.Errors);
        Assert.Matches("^[0-9a-f]{32}$", run.Rows[1].Text("digest"));
    }

    [FactIf(Available.Python)]
    public void A_file_that_cannot_be_imported_is_named_with_its_line()
    {
        Edit("class Py(Model):", "class Py(Model)");

        Assert.Matches(
            @"(?s)Py\.py: it cannot be imported: SyntaxError.*line 5",
            user.Run("list", "plugins", "--plugins", "py").ExitsWith(3).Errors);
    }

    [FactIf(Available.Python)]
    public void State_that_is_shared_between_agents_fails_the_check()
    {
        Edit("velocity - state.position /", "velocity - 1e4 * state.position.mean(axis=0) /");

        Assert.Matches("FAILED +lanes", user.Run("check-plugin", "py").ExitsWith(1).Output);
    }

    [FactIf(Available.Python)]
    public void Only_a_model_in_a_folder_that_is_named_with_plugins_is_ever_started()
    {
        const string Mark = "open(__file__ + '.ran', 'w').close()\n";
        Edit("class Py", Mark + "class Py");
        user.Write("py/analysis.py", Mark);

        Assert.Matches("unknown neuron plugin 'py'.*--plugins", user.Run("run", "py").ExitsWith(2).Errors);
        Assert.Contains("unknown key 'plugins'", user.Run("run", "py", "--set", "plugins=py").ExitsWith(2).Errors);
        Assert.Empty(Directory.GetFiles(user["py"], "*.ran"));

        Run("list", "plugins");
        Assert.Equal([user["py/Py.py.ran"]], Directory.GetFiles(user["py"], "*.ran"));
    }

    [Fact]
    public async Task Without_an_interpreter_the_message_says_what_to_install() => Assert.Matches(
        @"Py\.py: .*needs Python 3\.9 or later with NumPy.*no-python",
        (await user.Launch(["PIHARNESS_PYTHON=no-python"], "list", "plugins", "--plugins", "py")).ExitsWith(3).Errors);

    [FactIf(Available.PythonOnUnix)]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public async Task An_interpreter_without_NumPy_is_passed_over_even_if_it_is_slow_to_end()
    {
        user.Write("bare/python3", "#!/bin/sh\nexec <&- >&-\nsleep 3\nexit 78\n");
        File.SetUnixFileMode(user["bare/python3"], UnixFileMode.UserRead | UnixFileMode.UserExecute);
        var path = $"PATH={user["bare"]}:{Environment.GetEnvironmentVariable("PATH")}";

        Assert.Matches(@"\bpy\b", (await user.Launch([path], "list", "plugins", "--plugins", "py")).ExitsWith(0).Output);
    }

    public void Dispose() => user.Dispose();

    private Outcome Run(params string[] arguments) => user.Run([.. arguments, "--plugins", "py", "--json"]).ExitsWith(0);

    private void Edit(string before, string after)
    {
        Assert.Contains(before, user.Read("py/Py.py"));
        user.Write("py/Py.py", user.Read("py/Py.py").Replace(before, after));
    }
}
