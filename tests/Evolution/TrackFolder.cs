namespace PiHarness.Evolution.Tests;

/// <summary>A user's folder with the probes as its plugins, and scenarios that extend <see cref="OnTrack"/>.</summary>
internal static class TrackFolder
{
    public static UserFolder New()
    {
        var user = new UserFolder { Plugins = TestPlugins.EvolutionProbes };
        user.Scenario("_track", OnTrack);
        return user;
    }

    /// <param name="lines">What differs from <see cref="OnTrack"/>.</param>
    public static UserFolder With(this UserFolder user, string scenario, params string[] lines)
    {
        user.Scenario(scenario, string.Join('\n', ["formatVersion: 1", "extends: _track", .. lines]));
        return user;
    }
}
