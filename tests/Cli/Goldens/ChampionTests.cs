using PiHarness.Experiments.Units;
using PiHarness.Input.Binding;

namespace PiHarness.Cli.Tests.Goldens;

public sealed class ChampionTests
{
    /// <summary>The hashes of the code are left out, since they change with any rebuild.</summary>
    [Fact]
    public void A_stored_champion_evolves_again_from_its_record_bit_for_bit()
    {
        static string Bits(string path) =>
            Overlay.Text(ChampionFile.Read(path, Checkout.Root).Written.Without("settings", "code", "formerly"));
        var stored = Checkout.PathTo("scenarios", "vickerstaff-2003", "_champions", "two-way", "ours-1.yaml");
        using var user = new UserFolder();
        user.Scenario(
            "vickerstaff-2003/two-way",
            "extends: vickerstaff-2003/two-way\nevolution.replicates: 1\ndrop: [variants.printed, claims, analyses, metrics, "
            + "figures]");

        user.Run("run", "vickerstaff-2003/two-way", "--tier", "full", "--out", "again");

        Assert.Equal(Bits(stored), Bits(user["again/champions/vickerstaff-2003/two-way/ours-1.yaml"]));
    }
}
