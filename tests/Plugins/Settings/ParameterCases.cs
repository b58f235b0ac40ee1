namespace PiHarness.Plugins.Tests.Settings;

/// <summary>
/// For the parameters whose other value cannot be guessed, or which act only late in a trial or beside another: a scenario, the
/// key under which the plugin stands there, and a change for each. What stands before a bar is set on both sides.
/// </summary>
internal static class ParameterCases
{
    private const string Ant = "model: mittelstaedt\ntrials: 3\ntask: { use: journey, legs: [[2, 90, 1]] }\nanalyses.trials: { "
        + "use: trials, measures: time }\n";
    private const string Agent = "extends: vickerstaff-2005/_agent\ntrials: 4\n";
    private const string Koala = "extends: [haferlach-2007/_agent, haferlach-2007/_koala]\ntrials: 2\ntask.legLength: [1, 1.1]\n";
    private const string Compass = Turntable + "compass: pol\n";

    private const string Spiking = """
        step: 0.0001
        body: ideal
        task: { use: tethered, duration: 0.05 }
        neuron: pulse-integrate-and-fire
        populations: { source: { rule: poisson, cells: 2, rate: 500 }, p: { cells: 2 } }
        projections.in: { from: source, to: p, rule: one-to-one, gain: 9 }
        analyses.v: { use: trace, signals: p.1.v }

        """;

    private const string Cell = """
        step: 0.1
        body: ideal
        task: { use: tethered, duration: 50 }
        network: { cells: { N: {} }, links: {}, motors: {} }
        analyses.v: { use: trace, signals: N.v }

        """;

    private const string Search = """
        extends: vickerstaff-2005/_world
        step: 0.01
        neuron: modctrnn
        encoding: bilateral-links
        selection: { use: elitist-truncation, population: 12 }
        fitness: four-phase
        evolution: { generations: 6, prefix: 6, trials: 1, checkTrials: 1 }

        """;

    private const string Tables = Turntable + """
        tables:
          a: { source: made up, columns: [variant, p, q, trial, headingError, residual],
            rows: [[v, 1, 3, 0, 5, 3], [v, 1, 3, 1, 6, 2], [v, 2, 1, 0, 1, 1],
              [v, 2, 1, 1, 2, 0], [v, 3, 2, 0, 9, 2], [v, 3, 2, 1, 8, 2]] }
          b: { source: made up, columns: [variant, p, q, trial, headingError, residual],
            rows: [[v, 1, 3, 0, 7, 4], [v, 1, 3, 1, 6, 2], [v, 2, 1, 0, 3, 0],
              [v, 2, 1, 1, 2, 1], [v, 3, 2, 0, 9, 5], [v, 3, 2, 1, 8, 2]] }
          seen: { source: made up, columns: [route, error], rows: [[0, 2], [1, 3]] }
          other: { source: made up, columns: [route, error], rows: [[0, 9], [1, 4]] }

        """;

    public static readonly (string Plugin, string Scenario, string Key, string[] Changes)[] All =
    [
        ("beacons", Agent, "task", ["nestRadius=0.1", "homingLimit=0.5", "maxHold=0.1",
            "task.homingLimit=0.5|homingFrom=carry-over", "fitness=four-phase|countHold=false"]),
        ("izhikevich", Cell + "neuron: { use: izhikevich, bias: 50 }\n", "neuron", ["c=-50", "d=2"]),
        ("adaptive-exponential", Cell + "neuron: { use: adaptive-exponential, rest: -45 }\n", "neuron",
            ["rest=-40", "threshold=-55", "reset=-60", "b=5"]),
        ("flight", "model: stone-2017\ntask: flight\n", "task", ["homing=10"]),
        ("two-legs", Ant, "task", ["task={ use: two-legs, first: 2, second: 1 }|turn=40",
            "task={ use: two-legs, first: 2 }|stop=arrived"]),
        ("journey", Ant + "tables: { a: { source: S, columns: [x, y], rows: [[0, 0], [1, 0]] }, b: { source: S, columns: [x, "
            + "y, t], rows: [[0, 0, 0], [2, 0, 1]] } }", "task",
        [
            "task={ use: journey, points: a, legs: [] }|points=b", "task.headingNoise=9|spacing=0.2", "hold=1",
            "task={ use: journey, points: b, legs: [] }|realTime=true", "trustReadout=true", "homingLimit=1", "grace=1",
            "stop=arrived", "task.stop=nest|nestShare=0.3", "task.stop=nest|nestRadius=1", "releaseBearing=10", "tethered=true",
            "model=straight-course|maxBearing=10",
        ]),
        ("track", "extends: vickerstaff-2003/_world\ntrials: 20\nchampions: { of: vickerstaff-2003/two-way, best: true }\n",
            "task",
            ["threshold=0.99", "tolerance=0.0001"]),
        ("robot-route", Koala, "task", ["mirrored=false", "task.obstacles=1|obstacleRadius=0.3"]),
        ("ideal", Agent, "body", ["body.maxTurn=900|allOrNothing=true", "turnNoiseRate=3"]),
        ("robot", Koala, "body",
        [
            "driver=my-koala", "port=no-such-port", "body.emulatorSettings.missing=0.02|driverSettings={ attempts: 1 }",
            "emulatorSettings={ bias: 1 }", "task.obstacles=1|body.avoidAbove=200|feelsDetours=false",
        ]),
        ("koala", Koala + "body.emulatorSettings.late: 0.02\n", "body.driverSettings",
            ["baud=300", "patience=0.001", "attempts=1"]),
        ("simulated-koala", Koala + "body.emulatorSettings.late: 0.02\n", "body.emulatorSettings", ["delay=9"]),
        ("hebbian", Agent + "network.links.H: { from: speed, to: F, rule: hebbian, weight: 0.1 }\n", "network.links.H",
            ["forgetting=1"]),
        ("bilateral-links", Search, "encoding",
        [
            "graftShare=1", "gateShare=1", "maxCells=0", "evolveCompass=true", "ontoLinkShare=1", "fastLinkShare=1",
            "encoding.fastLinkShare=1|fastShare=0.5", "fullyLinked=[compass]", "fillFrom=[speed]", "splitAbove=0",
        ]),
        ("bilateral-genes", Search.Replace("bilateral-links", "{ use: bilateral-genes, minLinks: 3, structureRate: 1 }"),
            "encoding",
            ["firstLinks=9", "maxCells=0", "evolveCompass=true", "ontoLinkShare=1", "maxLinks=3"]),
        ("steered-route", "extends: [haferlach-2007/_agent, haferlach-2007/_authors]\ndrop: task\ntrials: 1\n"
            + "task: { use: steered-route, route: [-40, 0], duration: 150 }\n", "task",
            [
                "route=[-40, 9]", "nestShare=0", "reach=9",
            ]),
        ("link-values", Agent + "analyses.a: link-values", "analyses.a", ["of=alpha"]),
        ("given-network", Agent + "step: 0.01\nencoding: given-network\nselection: { use: elitist-truncation, population: 6 }\n"
            + "fitness: four-phase\n"
            + "evolution: { generations: 3, trials: 1, checkTrials: 1 }\n", "encoding", ["keep=[L1, R1, L2, R2]"]),
        ("pulse-integrate-and-fire", Spiking, "neuron",
        [
            "resistance=2", "tau=0.01", "rest=-60", "threshold=-40", "reset=-60", "refractory=0.001", "peak=4", "rise=0.001",
            "halfLife=0.002", "length=0.01",
        ]),
        ("activity", Spiking + "analyses.a: { use: activity, of: p, bin: 0.01 }", "analyses.a", ["of=source", "state=v"]),
        ("spikes", Spiking + "analyses.a: { use: spikes, of: p }", "analyses.a", ["of=source", "state=level"]),
        ("bump", Spiking + "analyses.a: { use: bump, of: p }", "analyses.a", ["of=source", "state=v"]),
        ("trials", Ant, "analyses.trials", ["measures=x"]),
        ("trace", Ant + "analyses.a: trace", "analyses.a", ["signals=time"]),
        ("bearing-dependence", Ant + "analyses.a: { use: bearing-dependence, of: x, under: { trials: 9, task: { legs: [], "
            + "length: 3 } } }", "analyses.a", ["of=time"]),
        ("tuning-shape", Compass + "analyses.a: tuning-shape", "analyses.a", ["ports=compass.1"]),
        ("tuning-curves", Compass + "analyses.a: tuning-curves", "analyses.a", ["ports=compass.1"]),
        ("population-vector", Compass + "analyses.a: population-vector", "analyses.a", ["ports=compass.1"]),
        ("position-code", Agent + "analyses.a: { use: position-code, signals: [L2, R2] }", "analyses.a",
            ["signals=L2", "position=x"]),
        ("memory-search", Agent + "analyses.a: memory-search", "analyses.a",
            ["analyses.a.position=x|motor=motor.left", "position=x"]),
        ("return-course", Agent + "analyses.a: return-course", "analyses.a", ["swing=0.0001", "frequency=0"]),
        ("search-periods", "model: one-ant\nprotocol: [walk: 3, release: 20]\nanalyses.a: search-periods", "analyses.a",
            ["area=[0, 1, 0, 1]"]),
        ("search-course", Agent + "task.nestRadius: 0\nanalyses.a: search-course", "analyses.a", ["weights=[R2, L2]"]),
        ("density-shape", Agent + "analyses: { d: search-density, e: { use: search-density, under: { trials: 2 } }, a: { use: "
            + "density-shape, of: d } }", "analyses.a", ["of=e"]),
        ("distribution", Tables + "analyses.r: { use: distribution, of: a, column: residual }", "analyses.r",
            ["of=b", "column=p", "by=p"]),
        ("residuals", Tables + "analyses.r: { use: residuals, of: seen, column: error, key: route, against: seen }", "analyses.r",
            ["of=other", "column=route", "against=other", "key=error"]),
        ("least-squares", Tables + "analyses.r: { use: least-squares, of: a, parameter: p }", "analyses.r",
            ["of=b", "parameter=q"]),
        ("held-out", Tables + "analyses.r: { use: held-out, of: a, parameters: p, against: seen, route: 1 }", "analyses.r",
            ["of=b", "against=other"]),
    ];
}
