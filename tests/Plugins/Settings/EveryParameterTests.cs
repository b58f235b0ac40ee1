using System.Globalization;
using PiHarness.Engine;
using PiHarness.Host.Assessment;
using PiHarness.Host.Scenarios;
using PiHarness.Input.Binding;
using PiHarness.Results;
using PiHarness.Testing.Checks;

namespace PiHarness.Plugins.Tests.Settings;

/// <summary>Each parameter of each built-in plugin is changed in turn, and the result must change with it.</summary>
public sealed class EveryParameterTests
{
    private const int MaxWorlds = 4;

    private static readonly Worlds AllWorlds = new(SharedHost.Harness, new(SharedHost.Catalog), null, default);

    public static TheoryData<string> Names =>
        [
            .. SharedHost.Catalog.Entries.Where(entry => entry is { IsBuiltIn: true, Parameters.Count: > 0 })
            .Select(entry => entry.Name),
        ];

    public static TheoryData<string> NamesWithCases => [.. ParameterCases.All.Select(each => each.Plugin)];

    /// <summary>In the worlds of check-plugin, and then in the scenarios that use the plugin.</summary>
    [Theory]
    [MemberData(nameof(Names))]
    public void A_value_from_its_range_gives_another_result(string name)
    {
        var plugin = SharedHost.Catalog.Entries.Single(entry => entry.Name == name);
        var withCases = ParameterCases.All.Where(each => each.Plugin == name).SelectMany(each => each.Changes)
            .Select(change => change.Split('|')[^1].Split('=')[0]);
        var idle = plugin.Parameters.ExceptBy(withCases, parameter => parameter.Key).ToList();
        var worlds = from enter in AllWorlds.For(plugin).TakeWhile(_ => idle.Count > 0)
                     let world = Attempt(() => plugin.Is<Sensor>() ? enter().With("noise", "0.02") : enter())
                     let outputs = world is null ? null : Perform(world)
                     where outputs is not null
                     select (world, outputs);

        foreach (var (world, usual) in worlds.Take(MaxWorlds))
        {
            idle.RemoveAll(parameter => Guesses(parameter).Any(value =>
                Attempt(() => Perform(world.With(parameter.Key, value)))?.DifferenceFrom(usual, exactly: true) is not null));
        }

        Assert.Empty(idle.Select(parameter => parameter.Key));
    }

    [Theory]
    [MemberData(nameof(NamesWithCases))]
    public void A_value_that_is_given_here_gives_another_result_or_is_refused(string name)
    {
        var (_, scenario, key, changes) = ParameterCases.All.Single(each => each.Plugin == name);
        string Text(string[] sets) => SharedHost.Run(scenario, sets) is var result && result.Failure is null
            ? Golden.Text(result, Tier.Quick)
            : result.Failure;
        var usual = new Lazy<string>(() => Text([]));

        Assert.All(changes.Select(change => change.Split('|')), parts =>
        {
            string[] sets = [.. parts[..^1], $"{key}.{parts[^1]}"];
            if (parts[^1] is "driver=my-koala" or "port=no-such-port")
            {
                Assert.Contains(parts[^1].Split('=')[1], Refusal(scenario, sets).Message);
            }
            else
            {
                Assert.NotEqual(parts.Length == 1 ? usual.Value : Text(parts[..^1]), Text(sets));
            }
        });
    }

    private static IEnumerable<string> Guesses(Declaration parameter) =>
        (Nullable.GetUnderlyingType(parameter.Type) ?? parameter.Type) switch
        {
            { IsEnum: true } type => Enum.GetValues(type).Cast<Enum>().Select(Wording.Word),
            var type when type == typeof(bool) => ["false", "true"],
            _ => new[] { 0.3, 2, 7, 0.01, 0, 40, 1 }.Where(value => !(value < parameter.Facts.Min || value > parameter.Facts.Max))
                .Select(value => value.ToString(CultureInfo.InvariantCulture)),
        };

    private static Outputs? Perform(Subject subject) => Attempt(() => PluginChecks.For(subject).Perform());

    private static T? Attempt<T>(Func<T?> work)
        where T : class
    {
        try
        {
            return work();
        }
        catch (Exception error) when (error is PluginException || PluginChecks.IsRefusal(error))
        {
            return null;
        }
    }
}
