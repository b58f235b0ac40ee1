using System.CommandLine;
using PiHarness.Host.Scenarios;
using PiHarness.Robots;
using PiHarness.Robots.Reading;

namespace PiHarness.Cli.Robots;

/// <summary>The options that the commands on robots and their recordings share.</summary>
internal static class RobotOptions
{
    public static Option<string> NewRobot() => new("--robot")
    {
        Description = "The robot's profile: koala, optiodom, a name in your folder 'robots', or a file.",
        HelpName = "NAME|FILE",
    };

    public static Option<string> NewTruth() => new("--truth")
    {
        Description = "Take the ground truth from this other recording, or from a TUM file.",
        HelpName = "FILE",
    };

    public static Option<double?> NewPairWithin() =>
        NewNumber("--pair-within", "S", "How near in time paired poses are; 0.01 by default.", 0, 1e6);

    /// <summary>Read in the invariant culture, and kept within a range.</summary>
    public static Option<double?> NewNumber(string name, string unit, string description, double least, double most) => new(name)
    {
        Description = description,
        HelpName = unit,
        CustomParser = typed =>
            Numbers.Real(new(new(name), typed.Tokens[0].Value)) is var value && value >= least && value <= most
            ? value
            : throw new Place(name).Error(FormattableString.Invariant($"give a number from {least} to {most}.")),
    };

    /// <summary>Takes an enum's values as users see them, such as turn-first.</summary>
    public static Option<T> NewChoice<T>(string name, string description)
        where T : struct, Enum
    {
        var choices = Enum.GetValues<T>().ToDictionary(choice => choice.Word(), StringComparer.OrdinalIgnoreCase);
        return new(name)
        {
            Description = $"{description}; {choices.Keys.First()} by default.",
            HelpName = string.Join('|', choices.Keys),
            CustomParser = typed => choices.TryGetValue(typed.Tokens[0].Value, out var choice)
                ? choice
                : throw new Place(name).Error(Spelling.Unknown("choice", typed.Tokens[0].Value, choices.Keys)),
        };
    }

    public static string? PathIn(this Call call, Option<string> option) =>
        call.Parsed.GetValue(option) is { } typed ? call.PathOf(typed) : null;

    /// <summary>What was typed after an option, with the option as its place.</summary>
    public static Scalar? Typed(this Call call, Option<string> option) =>
        call.Parsed.GetValue(option) is { } text ? new(new($"{option.Name} {text}"), text) : null;

    /// <summary>The --set options by the first part of their keys, such as "robot", with that part taken off.</summary>
    public static ILookup<string, Field> Sets(this Call call, Option<string[]> sets, params string[] parts) =>
        SuiteOptions.Sets(call, sets)
        .Select(set => set.Key.Split('.', 2) is [var part, var key] && parts.Contains(part)
            ? (Part: part, Field: set with { Key = key })
            : throw set.Place.Error($"here a key starts with {string.Join(" or ", parts.Select(known => $"'{known}.'"))}."))
        .ToLookup(set => set.Part, set => set.Field);

    public static RobotProfile Profile(this Call call, Option<string> robot, IEnumerable<Field> sets) => Profiles.Load(
        call.Typed(robot) ?? throw new Place(robot.Name).Error(
            "name the robot's profile: koala, optiodom, or a file. 'piharness trace inspect' drafts one from a recording."),
        call.Surroundings.Folder,
        sets,
        call.Harness.Workspace.Folders,
        call.Harness.Runner.Drive);
}
