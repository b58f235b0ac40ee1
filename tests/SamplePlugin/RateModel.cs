using PiHarness;
using static PiHarness.Maths;

namespace SamplePlugin;

[Plugin("rate-model", "Rate cells with a matrix of weights. The first takes the speed, and the last turns the agent")]
public sealed class RateModel : IController
{
    private SignalArray _v, _rates, _sums;
    private Signal _speed, _elapsed, _turn;

    [Parameter("The weights among the cells")]
    public required Weights Weights { get; init; }

    [Parameter("Time constant", Unit = "s", Min = 0.1, Max = 10, Evolvable = true)]
    public double Tau { get; init; } = 1;

    public void Attach(IRig rig)
    {
        var zeros = new double[Weights.Receivers];
        (_v, _rates, _sums) = (rig.StateArray(zeros), rig.WriteArray("rates", zeros), rig.StateArray(zeros));
        (_speed, _elapsed, _turn) = (rig.Read(Signals.Speed), rig.Read(Signals.Elapsed), rig.Write(Signals.Turn));
    }

    public void Step(Agents agents)
    {
        agents.Project(Weights, from: _rates, to: _sums);
        agents[_sums[0]] += agents[_speed];
        agents.ForEach(_v.Count, cell =>
        {
            cell[_v] += agents[_elapsed] / Tau * (cell[_sums] - cell[_v]);
            cell[_rates] = Tanh(cell[_v]);
        });
        agents[_turn] = agents[_rates[^1]];
    }
}
