using PiHarness.Engine.Frames;

namespace PiHarness.Engine.Populations;

/// <summary>
/// Steps a circuit, after the sensors and before the controller, to which its cells are ports like a sensor's. Layer by layer,
/// all sums are taken first, and then the cells are updated. The outputs come last.
/// </summary>
internal sealed class CircuitPart : IPart
{
    public const string Key = "populations";

    private readonly Circuit _circuit;
    private readonly PopulationArrays[] _populations;
    private readonly (Projection Projection, Signal Gain, Signal? Gate)[] _projections;
    private readonly Signal[] _sources, _targets;
    private readonly SignalArray _inputs, _outputs;
    private readonly Signal _elapsed;

    /// <param name="rig">For the signals that it shares with other parts.</param>
    public CircuitPart(Circuit circuit, Wiring wiring, IRig rig, int vectorBits)
    {
        (_circuit, _populations) = (circuit, new PopulationArrays[circuit.Populations.Count]);
        foreach (var (index, population) in circuit.Populations.Index().OrderBy(each => each.Item.Layer))
        {
            _populations[index] = new(population, circuit, wiring, rig.Step, rig.LaneCount / Lanes.Count, vectorBits);
        }

        _projections =
        [
            .. from projection in circuit.Projections
               select (projection, rig.Tuning(projection.Gain.Name, projection.Gain.Default),
                   projection.Gate is { } gate ? rig.Read(gate) : (Signal?)null),
        ];
        _sources = [.. circuit.Inputs.Select(name => rig.Read(name))];
        _targets = [.. circuit.Outputs.Select(name => rig.Write(name))];
        (_inputs, _outputs) = (wiring.Allocate(new double[_sources.Length]), wiring.Allocate(new double[_targets.Length]));
        _elapsed = rig.Read(Signals.Elapsed);
    }

    public void Attach(IRig rig)
    {
    }

    public void Reset(Agent agent, Trial trial)
    {
        foreach (var population in _populations)
        {
            population.Reset(agent, trial);
        }
    }

    public void Step(Agents agents)
    {
        for (var input = 0; input < _sources.Length; input++)
        {
            agents[_inputs[input]] = _circuit.Lesion.Contains(_circuit.Inputs[input]) ? 0 : agents[_sources[input]];
        }

        foreach (var layer in Enumerable.Range(0, _populations.Length).GroupBy(at => _circuit.Populations[at].Layer)
            .OrderBy(layer => layer.Key))
        {
            SumInto(agents, [.. layer]);
            layer.ToList().ForEach(index => _populations[index].Step(agents, _elapsed));
        }

        SumInto(agents, [Circuit.Outside]);
        for (var output = 0; output < _targets.Length; output++)
        {
            (agents[_targets[output]], agents[_outputs[output]]) = (agents[_outputs[output]], 0);
        }
    }

    private void SumInto(Agents agents, int[] targets)
    {
        foreach (var (projection, gain, gate) in _projections.Where(each => !_circuit.Lesion.Contains(each.Projection.Gain.Name)))
        {
            foreach (var (from, to, weights) in projection.Pathways.Where(pathway => targets.Contains(pathway.To)))
            {
                agents.AddProjection(
                    weights,
                    from == Circuit.Outside ? _inputs : _populations[from].Output,
                    to == Circuit.Outside ? _outputs : _populations[to].Input,
                    gate is { } signal ? agents[gain] * agents[signal] : agents[gain]);
            }
        }
    }
}
