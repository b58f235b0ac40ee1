namespace PiHarness.Cli.Tests.Authoring;

public sealed class LabFileTests : IDisposable
{
    private readonly UserFolder user = new();

    public void Dispose() => user.Dispose();

    [Theory]
    [InlineData("plugins: [gone]", "no folder 'gone'")]
    [InlineData("plugin: [gone]", "'plugins'")]
    public void A_mistake_is_refused_with_its_line(string text, string words)
    {
        user.Write("piharness.yaml", $"formatVersion: 1\n{text}\n");

        user.Type("list").IsRefused("piharness.yaml:2", words);
    }

    [Fact]
    public void A_folder_without_plugins_is_passed_over_and_one_that_is_unbuilt_does_not_stop_the_next_scaffold()
    {
        user.Write("piharness.yaml", "plugins: [plugins]\n");
        user.Write("plugins/.gitkeep", "");
        user.Type("list").ExitsWith(0);

        user.Type("new plugin neuron one --in plugins").ExitsWith(0);
        user.Type("new plugin neuron two --in plugins").ExitsWith(0);

        Assert.Contains("Build the plugin first", user.Type("list").ExitsWith(3).Errors);
    }
}
