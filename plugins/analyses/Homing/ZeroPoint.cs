namespace PiHarness.Plugins.Analyses;

/// <summary>
/// Where a network of the 2005 kind would find its home vector at zero, if it ran straight there at full speed
/// (2005, Appendix 2). Each weight is fed through a gate, whose strength the speed sets through a gain.
/// </summary>
internal sealed class ZeroPoint
{
    private readonly (double X, double Y)[] _axes;
    private readonly double _alpha, _restingGate;

    public ZeroPoint(IExperiment experiment, IReadOnlyList<string> weights)
    {
        var links = experiment.Network?.Links ?? [];
        Link Onto(string name) => links.FirstOrDefault(link => link.To == name)
            ?? throw new RefusalException($"no link ends on '{name}', so this is not a network of the 2005 kind.");
        (double, double) AxisOf(string weight) =>
            experiment.Inputs.FirstOrDefault(port => port.Name == Onto(weight).From)?.Direction is { } direction
                ? (Cos(direction), Sin(direction))
                : throw new RefusalException($"'{weight}' is not fed by a compass cell.");
        _axes = weights.Count == 2 ? [.. weights.Select(AxisOf)] : throw new RefusalException("'weights' names two links.");

        var gate = Onto(weights[0]);
        _alpha = links.First(link => link.Name == weights[0]).Values.GetValueOrDefault("alpha", 1);
        _restingGate = gate.Values.GetValueOrDefault(Link.Weight);
        Signals = [.. weights, Onto(gate.Name).Name];
    }

    public IReadOnlyList<string> Signals { get; }

    /// <summary>The way from the agent to the zero point, by Eqns 13 and 14.</summary>
    public (double X, double Y) From(ReadOnlySpan<double> sample)
    {
        var gate = _restingGate + sample[2];
        var x = -(sample[0] * _axes[0].X + sample[1] * _axes[1].X) / gate;
        var y = -(sample[0] * _axes[0].Y + sample[1] * _axes[1].Y) / gate;
        var length = Length(x, y) + 1e-300;
        var scale = _alpha * Log(1 + length) / length;
        return (x * scale, y * scale);
    }
}
