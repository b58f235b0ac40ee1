using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.Json;
using PiHarness.Engine.Loop;

namespace PiHarness.Experiments.Python;

/// <summary>A whole model in a child process. Each step is one message, with a row for every agent in flight.</summary>
public abstract class PythonModel : IBatchController
{
    /// <summary>In the order of the columns of a reply, with what they hold until the model says otherwise.</summary>
    private static readonly (string Name, double Initial)[] Outputs =
    [
        (Signals.Turn, 0), (Signals.Forward, 1), (Signals.Left, 0), (Signals.Right, 0), (Signals.Arrived, 0),
        (Signals.HomeX, double.NaN), (Signals.HomeY, double.NaN),
    ];

    private ModelFacts _facts = null!;
    private PythonScript _script = null!;
    private Session? _session;
    private IReadOnlyList<Port> _ports = [];
    private Signal[] _inputs = [], _outputs = [];
    private Signal _seed;
    private double[] _values = [], _rows = [];
    private int _index;

    public ModelScale Scale => new(_facts.Length, _facts.Time, _facts.Dt);

    public double ValueAt(int position) => _values[position];

    public void SetValueAt(int position, double value) => _values[position] = value;

    public void Attach(IRig rig)
    {
        (_ports, _seed) = ([.. rig.Inputs], rig.State());
        _inputs = [_seed, rig.Read(Signals.Elapsed), .. _ports.Select(port => rig.Read(port.Name))];
        _outputs =
        [
            .. Outputs.Select(output => rig.Write(output.Name, output.Initial)),
            .. _facts.Signals.Select(name => rig.Write(name)),
        ];
        _rows = new double[rig.LaneCount * (1 + _inputs.Length)];
    }

    /// <summary>A double holds 53 bits of the key exactly.</summary>
    public void Reset(Agent agent, Trial trial) => agent[_seed] = trial.Key.Derive("python").Value >> 11;

    public void Step(Agents agents) => agents.Call(Exchange);

    public IDisposable Open(CancellationToken cancellation)
    {
        var opening = JsonSerializer.SerializeToUtf8Bytes(new
        {
            model = _index,
            values = _values.Select(value => value.ToString(CultureInfo.InvariantCulture)),
            ports = _ports.Select(port => port.Name),
            directions =
                _ports.Select(port => port.Name.StartsWith("compass.", StringComparison.Ordinal) ? port.Direction : null),
        });
        var session = new Session(this, cancellation);
        try
        {
            session.Ask('O', opening, PythonScript.Patience);
            return _session = session;
        }
        catch
        {
            session.Dispose();
            throw;
        }
    }

    private void Exchange(ReadOnlySpan<Agent> agents)
    {
        var at = 0;
        foreach (var agent in agents)
        {
            _rows[at++] = agent.Lane;
            foreach (var input in _inputs)
            {
                _rows[at++] = agent[input];
            }

            agent[_seed] = -1;
        }

        var patience = TimeSpan.FromSeconds(Math.Min(_facts.Timeout, 1e6));
        var reply = MemoryMarshal.Cast<byte, double>(_session!.Ask('S', MemoryMarshal.AsBytes(_rows.AsSpan(0, at)), patience));
        at = 0;
        foreach (var agent in agents)
        {
            foreach (var output in _outputs)
            {
                agent[output] = reply[at++];
            }
        }
    }

    internal PythonModel Of(ModelFacts facts, PythonScript script, int index)
    {
        (_facts, _script, _index) = (facts, script, index);
        _values = Array.ConvertAll(facts.Parameters, parameter => PythonParameter.Number(parameter.Default));
        return this;
    }

    /// <summary>The loan of a process. One that has failed is not used again.</summary>
    private sealed class Session(PythonModel model, CancellationToken cancellation) : IDisposable
    {
        private ChildProcess? _process;
        private CancellationTokenRegistration _onInterrupt;
        private bool _hasFailed;

        public ReadOnlySpan<byte> Ask(char letter, ReadOnlySpan<byte> body, TimeSpan patience)
        {
            try
            {
                if (_process is null)
                {
                    _process = model._script.Lease();
                    _onInterrupt = cancellation.Register(_process.Kill);
                }

                return PythonScript.Ask(_process, letter, body, patience);
            }
            catch (PythonException error)
            {
                _hasFailed = true;
                cancellation.ThrowIfCancellationRequested();
                var advice = error.IsHang && letter == 'S' ? " If a step needs longer, raise the model's 'timeout'." : "";
                throw PluginException.Of(model._facts.Name, $"failed: {error.Message}{advice}");
            }
        }

        public void Dispose()
        {
            _onInterrupt.Dispose();
            if (_hasFailed || cancellation.IsCancellationRequested)
            {
                _process?.Dispose();
            }
            else if (_process is not null)
            {
                model._script.Return(_process, Ask('F', [], PythonScript.Patience));
            }
        }
    }
}
