using Xunit.Abstractions;

namespace PiHarness.Robots.Tests.Simulation;

/// <summary>How often the validator is right, over seeded robots of all four drives.</summary>
public sealed class SimulationTests(ITestOutputHelper output)
{
    private static readonly string[] Drives = ["differential", "skid", "mecanum", "ackermann"];

    /// <summary>
    /// For the figures in the docs, set PIHARNESS_ROBOTS to the first seed and the number of rounds, as "1000 10".
    /// </summary>
    private static readonly int[] Rounds =
        Environment.GetEnvironmentVariable("PIHARNESS_ROBOTS")?.Split(' ') is [var first, var count]
        ? [.. Enumerable.Range(int.Parse(first, null), int.Parse(count, null))]
        : [0];

    [Fact]
    public void At_most_2_percent_of_sound_runs_get_an_error()
    {
        var results = Runs(6).Select(run => (run.Name, Result: run.Bag.Validate())).ToList();
        var alarms = results.Where(run => run.Result.HasErrors).Select(run => $"{run.Name}: {Errors(run.Result)}").ToList();
        var open = results.SelectMany(run => run.Result.Answers.Where(answer => run.Result.ReplyTo(answer) != Reply.Yes)
            .Select(answer => $"{run.Name}, {answer.Question}: "
                + $"{string.Join(' ', run.Result.FindingsOn(answer.Question).Select(finding => finding.InWords))} "
                + $"{answer.Summary.ReplaceLineEndings(" ")}")).ToList();
        output.WriteLine($"{alarms.Count} of {results.Count} sound runs get an error. {open.Count} of {4 * results.Count} "
            + "answers are not yes.");
        output.WriteLine(string.Join('\n', alarms.Concat(open)));

        Assert.True(alarms.Count <= 0.02 * results.Count, string.Join('\n', alarms));
        Assert.True(open.Count <= 0.15 * 4 * results.Count, string.Join('\n', open));
    }

    [Fact]
    public void Of_injected_faults_95_percent_are_named_and_none_gets_a_yes()
    {
        var (misses, yeses, extras, count) = (new List<string>(), new List<string>(), new List<string>(), 0);
        foreach (var (name, bag, random, index) in Runs(SimulatedFault.All.Count))
        {
            var fault = SimulatedFault.All[index](bag, random);
            var result = fault.Bag.Validate();
            var found = $"{name}, {fault.Name}: {Errors(result)}";
            bool Names(Finding finding) => finding.Kind == fault.Kind || finding.OrElse.Contains(fault.Kind);
            misses.AddRange(result.Findings.Any(Names) ? [] : [found]);
            extras.AddRange(result.Findings.Any(Names) && result.Findings.Any(finding => finding.IsFault && !Names(finding))
                ? [found]
                : []);
            yeses.AddRange(result.ReplyTo(result.Answers.Single(answer => answer.Question == fault.Question)) == Reply.Yes
                ? [found]
                : []);
            count++;
        }

        output.WriteLine(
            $"{count - misses.Count} of {count} faults are named, {extras.Count} with another. {yeses.Count} get a yes.");
        output.WriteLine(string.Join('\n', ["Missed:", .. misses, "Yes:", .. yeses, "With another:", .. extras]));

        Assert.True(misses.Count <= 0.05 * count, string.Join('\n', misses));
        Assert.Empty(yeses);
    }

    [Theory]
    [InlineData("differential", FindingKind.SwappedWheels)]
    [InlineData("skid", FindingKind.SwappedWheels)]
    [InlineData("ackermann", FindingKind.ReversedWheel)]
    public void A_wrong_dimension_does_not_hide_crossed_motors(string drive, FindingKind kind)
    {
        var bag = new SimulatedBag(new(drive, StreamKey.FromSeed(1).Open()), 2)
        {
            Chassis = (1.15, 1.15),
            Command = command => command with { Turn = -command.Turn },
        };

        var result = bag.Validate();

        Assert.Contains(result.FindingsOn(Question.World), finding => finding.Kind == FindingKind.TrackWidth);
        Assert.Contains(result.FindingsOn(Question.Driver), finding => finding.Kind == kind);
    }

    [Fact]
    public void A_cars_swapped_rear_wheels_do_not_excuse_a_driver_that_turns_too_far()
    {
        var bag = new SimulatedBag(new("ackermann", StreamKey.FromSeed(1).Open()), 2)
        {
            Driver = step => step with { Turn = 1.25 * step.Turn },
        };

        var result = SimulatedFault.All[0](bag, StreamKey.FromSeed(3).Open()).Bag.Validate();

        Assert.NotEqual(Reply.Yes, result.ReplyTo(result.Answers.Single(answer => answer.Question == Question.Driver)));
    }

    private static string Errors(TraceResult result) =>
        string.Join(
            " | ", result.Findings.Where(finding => finding.IsFault).Select(finding => $"{finding.Question} {finding.InWords}"));

    /// <summary>Two in three have a tracker's poses, and the others only its positions, or none.</summary>
    private static IEnumerable<(string Name, SimulatedBag Bag, RandomSource Random, int Index)> Runs(int each) =>
        from round in Rounds
        from drive in Drives.Index()
        from index in Enumerable.Range(0, each)
        let seed = ((round * 4 + drive.Index) * 100 + each) * 100 + index
        let random = StreamKey.FromSeed(seed).Open()
        let witness = ((round + drive.Index + index) % 6) switch { 4 => Witness.Positions, 5 => Witness.None, _ => Witness.Poses }
        select ($"{drive.Item} {seed} {witness}", new SimulatedBag(new(drive.Item, random), seed + 1) { Witness = witness },
            random, index);
}
