using PiHarness.Engine.Compilation;
using PiHarness.Engine.Frames;
using PiHarness.Engine.Networks;
using PiHarness.Engine.Passes;

namespace PiHarness.Engine.Populations;

/// <summary>One population in one loop. A parameter that is the same in all cells is a constant, and all else an array.</summary>
internal sealed unsafe class PopulationArrays
{
    /// <summary>Cells times steps of delay. Each takes 64 bytes for eight agents.</summary>
    private const double MaxDelayed = 4e6;

    private readonly Population _population;
    private readonly Circuit _circuit;
    private readonly Rule _rule;
    private readonly double _step;
    private readonly long[] _names;

    /// <summary>For each cell, its fields before it is started, and after a start without noise.</summary>
    private readonly double[][] _given, _started;

    /// <summary>By field. Null for a constant, and for a delayed input.</summary>
    private readonly SignalArray?[] _fields;
    private readonly SignalArray? _outputCounters, _intact;
    private readonly DelayedLoop? _delays;

    /// <summary>The input of the last step. It is kept only if it is traced, which is known once the step is recorded.</summary>
    private readonly SignalArray? _summed;
    private readonly Func<bool> _keepsInput;

    public PopulationArrays(Population population, Circuit circuit, Wiring wiring, double step, int vectors, int vectorBits)
    {
        (_population, _circuit, _rule, _step) = (population, circuit, population.Rule, step);
        var cells = population.Cells;
        _names = [.. cells.Select(cell => StreamKey.Hash(cell.Name))];
        _given =
            [.. Enumerable.Range(0, cells.Count).Select(cell => Array.ConvertAll(_rule.Fields, field => Given(field, cell)))];
        _started = Array.ConvertAll(_given, fields => (double[])[.. fields]);
        double[] intact = [.. cells.Select(cell => circuit.Lesion.Contains(cell.Name) ? 0.0 : 1)];
        double[] outputs = [.. _started.Select((fields, cell) => intact[cell] > 0 ? _rule.Start(fields) : 0)];

        SignalArray Named(string ending, IReadOnlyList<double> initial)
        {
            var array = wiring.Allocate(initial);
            List<string> names = [.. cells.Select(cell => cell.Name + ending)];
            wiring.Write(names, $"the population '{population.Name}'", array);
            wiring.Owned.AddRange(names.Select((name, cell) => (CircuitPart.Key, _rule.Name, (string?)name, array[cell])));
            return array;
        }

        var written = FieldsWritten();
        _fields = new SignalArray?[_rule.Fields.Length];
        foreach (var (index, field) in _rule.Fields.Index())
        {
            var initial = Array.ConvertAll(_started, fields => fields[index]);
            var isConstant = field.Facts is not null && !written.Contains(index) && !StartsWithNoise
                && !initial.AsSpan().ContainsAnyExcept(initial[0]);
            _fields[index] = isConstant || field.Delay is not null ? null
                : field.IsState ? Named($".{field.Key}", initial)
                : wiring.Allocate(initial);
        }

        (Input, Output) = (wiring.Allocate(new double[cells.Count]), Named("", outputs));
        List<string> inputs = [.. cells.Select(cell => $"{cell.Name}.{RuleSet.Input}")];
        if (!wiring.IsWritten(inputs[0]))
        {
            wiring.Write(
                inputs, $"the population '{population.Name}'", (_summed = wiring.Allocate(new double[cells.Count])).Value);
        }

        _keepsInput = () => _rule.HasDelays || inputs.Exists(wiring.Traced.Contains);
        _outputCounters = circuit.OutputNoise > 0 ? wiring.Allocate(new double[cells.Count]) : null;
        _intact = intact.Contains(0) ? wiring.Allocate(intact) : null;
        _delays = _rule.HasDelays ? NewDelayedLoop(wiring.Initial.Count, vectors, vectorBits) : null;
        cells.ToList().ForEach(wiring.AddInput);
    }

    /// <summary>Projections add to it, and the step empties it.</summary>
    public SignalArray Input { get; }

    public SignalArray Output { get; }

    private bool StartsWithNoise => _circuit.StateNoise > 0 && _rule.HasInitialState;

    public void Reset(Agent agent, Trial trial)
    {
        _delays?.Clear(agent);
        Span<double> fields = stackalloc double[_fields.Length];
        for (var cell = 0; cell < _names.Length; cell++)
        {
            var streams = new UnitStreams(trial.Key, _names[cell]);
            if (StartsWithNoise && (_intact is not { } intact || agent[intact[cell]] > 0))
            {
                _given[cell].CopyTo(fields);
                agent[Output[cell]] = streams.StartWithNoise(_rule, fields, _circuit.StateNoise);
                for (var field = 0; field < fields.Length; field++)
                {
                    if (_fields[field] is { } array)
                    {
                        agent[array[cell]] = fields[field];
                    }
                }
            }

            foreach (var field in _rule.NoiseFields)
            {
                agent[_fields[field]!.Value[cell]] = streams.CounterOf(_rule.Fields[field]);
            }

            if (_outputCounters is { } counters)
            {
                agent[counters[cell]] = streams.OutputCounter;
            }
        }
    }

    public void Step(Agents agents, Signal elapsed)
    {
        if (_delays is not null)
        {
            ((PartStepper)agents.Stepper).Run(_delays);
            return;
        }

        var dt = agents[elapsed];
        agents.ForEach(Output.Count, cell => Step(cell, dt, _ => 0));
    }

    /// <param name="earlier">Gives the input that a delay's parameter asks for.</param>
    private void Step(Cells cell, Lanes dt, Func<string, Lanes> earlier)
    {
        var unit = stackalloc Lanes[_rule.Memory.Slots];
        var fields = new Span<Lanes>(unit + Rule.FirstFieldSlot, _fields.Length);
        for (var field = 0; field < fields.Length; field++)
        {
            fields[field] = _fields[field] is { } array ? cell[array]
                : _rule.Fields[field].Delay is { } delay ? earlier(delay)
                : _started[0][field];
        }

        unit[Rule.SpareSlot] = _outputCounters is { } before ? cell[before] : 0;
        _rule.Step(unit, cell[Input], default, dt, _circuit.OutputNoise);
        for (var field = 0; field < fields.Length; field++)
        {
            if (_fields[field] is { } array)
            {
                cell[array] = fields[field];
            }
        }

        if (_outputCounters is { } after)
        {
            cell[after] = unit[Rule.SpareSlot];
        }

        if (_summed is { } summed && _keepsInput())
        {
            cell[summed] = cell[Input];
        }

        var output = unit[Rule.OutputSlot];
        (cell[Output], cell[Input]) = (_intact is { } intact ? Maths.Where(cell[intact] > 0, output, 0) : output, 0);
    }

    /// <summary>A delay is counted in whole steps, so these cells take no notice of a step that the body cuts short.</summary>
    private DelayedLoop NewDelayedLoop(int frameSlots, int vectors, int vectorBits)
    {
        var steps = _rule.Fields.Select(field => field.Delay).OfType<string>().Distinct().ToDictionary(key => key, StepsOf);
        int[] delays = [.. steps.Values.Prepend(0).Distinct()];
        void Equations(Lanes** row)
        {
            var cell = new Cells(row[0], Output.Count);
            *row[1] = cell[Input];
            Step(cell, _step, delay => *row[1 + Array.IndexOf(delays, steps[delay])]);
        }

        Region[] regions = [new(frameSlots), .. delays.Select(_ => new Region(1))];
        return new(new(regions, Equations, vectorBits), Output.Count, delays, vectors);
    }

    private double Given(RuleField field, int cell) =>
        field.Facts is null ? field.Initial
        : Array.Exists(_rule.Fields, other => other.Delay == field.Key) ? _step * StepsOf(field.Key)
        : _population.Values[field.Key][cell];

    private int StepsOf(string delay)
    {
        var times = _population.Values[delay];
        var steps = Math.Round(times[0] / _step);
        var fault = times.AsSpan().ContainsAnyExcept(times[0]) ? "must be the same in all its cells. Split the population."
            : Math.Abs(steps * _step - times[0]) > 0.05 * times[0] ? "is over 5% from a whole number of steps. Shorten 'step'."
            : steps * times.Length > MaxDelayed ? "would take too much memory. Shorten it, or lengthen 'step'."
            : null;
        return fault is null
            ? (int)steps
            : throw new MisfitException(_population.Name, $"'{delay}' of '{_population.Name}' {fault}");
    }

    /// <summary>A rule may change its own parameters.</summary>
    private HashSet<int> FieldsWritten()
    {
        var written = new HashSet<int>();
        new Named<Rule>(_rule.Name, _rule).SetUp(rule =>
        {
            var kernel = Kernel.Checked(
                [new(rule.Memory.Slots)], row =>
                    rule.Step(row[0], row[0][Rule.InputSlot], default, row[0][Rule.SpareSlot], 0), 0);
            written.UnionWith(kernel.Formula.Slots(Operation.Store).Select(slot => slot - Rule.FirstFieldSlot));
        });
        return written;
    }
}
