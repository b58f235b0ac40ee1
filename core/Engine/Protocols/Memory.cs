using PiHarness.Engine.Loop;
using PiHarness.Engine.Populations;

namespace PiHarness.Engine.Protocols;

/// <summary>
/// The values in which a controller holds its home vector, and what a protocol can do to them. Each rests at the value with which
/// its trial began.
/// </summary>
internal sealed class Memory
{
    private readonly AgentStates _states;
    private readonly HashSet<string> _names;

    /// <param name="named">
    /// By the scenario or the model. Without any, it is the signals 'memory.*', or a readout that is the only state.
    /// </param>
    /// <param name="isChanged">Whether an earlier step may have cut what is named.</param>
    /// <exception cref="MisfitException">A name stands for nothing.</exception>
    public Memory(AgentStates states, Bench bench, IReadOnlyList<string> named, bool isChanged)
    {
        var own = states.OfSignals.Where(value => value is { IsControllers: true, IsOutput: false }).ToList();
        List<string> known =
        [
            .. own.Select(value => value.Name).OfType<string>(),
            .. bench.Network?.Cells.Select(cell => cell.Name).Concat(bench.Network.Links.Select(link => link.Name)) ?? [],
        ];
        IEnumerable<string> Found(string name) => CellNames.Find(name, known).Select(at => known[at]);
        if (named.FirstOrDefault(name => !Found(name).Any()) is { } unknown && !bench.IsOfManyNetworks && !isChanged)
        {
            throw new MisfitException("memory", $"'memory' names an {CellNames.Unknown("signal, cell or link", unknown, known)}");
        }

        var isReadout = own.Count > 0 && own.TrueForAll(value => value.Name is Signals.HomeX or Signals.HomeY);
        _states = states;
        _names = bench.IsOfManyNetworks
            ? [.. named]
            : [.. named.Count > 0 ? named.SelectMany(Found) : isReadout ? known : Found("memory")];
    }

    public bool IsKnown => _names.Count > 0;

    public bool Holds(AgentValue value) => value is { IsControllers: true, Name: { } name } && _names.Contains(name);

    /// <summary>Takes the whole controller back to its start, memory or not.</summary>
    public void Reset(Agent agent) => Where(agent, value => value.IsControllers).ForEach(at => Scale(agent, at, 0));

    public void Shrink(Agent agent, double share) => Where(agent, Holds).ForEach(at => Scale(agent, at, share));

    /// <param name="share">The noise's deviation, over the root mean square of the memory's distance from rest.</param>
    public void Shake(Agent agent, double share, RandomSource random)
    {
        // A cell's field that has never moved holds a constant of its rule.
        var held = Where(agent, value => Holds(value) && !value.IsOutput)
            .FindAll(at => _states.Of(agent)[at].Address.IsSignal || FromRest(agent, at) != 0);
        var size = Math.Sqrt(held.Sum(at => FromRest(agent, at) * FromRest(agent, at)) / held.Count);
        held.ForEach(at => _states[agent, at] += share * size * random.Gaussian());
    }

    private double FromRest(Agent agent, int at) => _states[agent, at] - _states.AtStart(agent, at);

    private void Scale(Agent agent, int at, double share) =>
        _states[agent, at] = _states.AtStart(agent, at) + (share == 0 ? 0 : share * FromRest(agent, at));

    private List<int> Where(Agent agent, Func<AgentValue, bool> isWanted) =>
        [.. _states.Of(agent).Index().Where(value => isWanted(value.Item)).Select(value => value.Index)];
}
