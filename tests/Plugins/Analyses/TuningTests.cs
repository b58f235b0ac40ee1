namespace PiHarness.Plugins.Tests.Analyses;

public sealed class TuningTests
{
    [Theory]
    [InlineData("cosine", 1, -1)]
    [InlineData("positive", 1, 0)]
    [InlineData("head-direction", 1, 0)]
    [InlineData("pol", 2, -1)]
    public void A_tuning_shape_gives_the_peaks_and_the_range(string compass, double peaks, double lowest)
    {
        var cell = Analyse(Turntable + $"compass: {{ use: {compass}, directions: [70] }}", "use: tuning-shape");

        AssertClose([70, peaks, lowest, 1, 0], "peak peaks lowest highest asymmetry".Split(' ').Select(cell.Only));
    }

    [Fact]
    public void A_curve_is_not_symmetric_about_another_axis() =>
        Assert.Equal(
            2,
            Analyse(Turntable + "compass: { use: cosine, count: 1 }", "use: tuning-shape, axisOffset: 90").Only("asymmetry"),
            1e-12);

    [Fact]
    public void A_tuning_curve_gives_the_response_and_what_it_lacks_of_a_cosine()
    {
        var curve = Analyse(
            Turntable + "task.steps: 4\ncompass: { use: rectified, directions: [0, 90] }",
            "use: tuning-curves, ports: compass.2");

        Assert.Equal([0, 90, 180, 270], curve.Numbers("heading"));
        AssertClose([0, 1, 0, 0], curve.Numbers("response"));
        AssertClose([0, 0, 0, 1], curve.Numbers("residual"));
    }

    [Fact]
    public void Three_cosine_cells_decode_every_heading() =>
        AssertClose(
            new double[360], Analyse(Turntable + "compass: direction-cells", "use: population-vector").Numbers("error"), 1e-9);

    [Fact]
    public void One_cell_decodes_every_heading_as_its_own() => AssertClose(
        [30, -60, -150, 120],
        Analyse(Turntable + "task.steps: 4\ncompass: { use: positive, directions: [30] }", "use: population-vector")
            .Numbers("error"),
        1e-9);

    [Fact]
    public void An_agent_without_a_compass_is_refused() =>
        Assert.Contains("no compass", Refusal(() => Analyse(Turntable, "use: tuning-curves")));
}
