using System.CommandLine;
using System.Globalization;
using PiHarness.Experiments.Running;
using PiHarness.Host.Scenarios;
using PiHarness.Studies.Probing;

namespace PiHarness.Cli.Studies;

internal sealed class ProbeCommand
{
    private const int DefaultSteps = 1000;

    private readonly Argument<string> _name = new("CELL") { Description = "A neuron plugin: a rule for a cell or a link." };
    private readonly Option<string> _input = Options.New<string>(
        "--input", "X|FILE", "A level, 1 by default, or a table with the columns time and input. A plastic link has it at its "
        + "source.");

    private readonly Option<string> _from = Options.New<string>("--from", "T", "When the level begins. It is 0 before.");
    private readonly Option<string> _until = Options.New<string>("--until", "T", "When the level ends.");
    private readonly Option<string> _duration = Options.New<string>("--duration", "T", "How long it runs; 100 by default.");
    private readonly Option<string> _step =
        Options.New<string>("--step", "DT", "The time step; a thousandth of the duration by default.");
    private readonly Option<string> _post = Options.New<string>("--post", "X", "For a plastic link: the activity at its target.");
    private readonly Option<string> _modulation =
        Options.New<string>("--modulation", "X", "For a link that is plastic and modulated: the input from other links.");

    private readonly Option<long?> _seed = Options.New<long?>("--seed", "N", "Another seed for its noise.");
    private readonly Option<string[]> _sets =
        Options.New<string[]>("--set", "PARAMETER=VALUE", "Change a parameter, such as tau=20. Repeatable.");

    public static Command Create(Shell shell)
    {
        var own = new ProbeCommand();
        var command =
            new Command("probe", "Clamp one cell or link to an input, and show its output, states, spikes and f–I curve.")
        {
            own._name, own._input, own._from, own._until, own._duration, own._step, own._post, own._modulation, own._sets,
            own._seed,
        };
        var output = new StudyOutput(command);
        return shell.HandleWhole(command, output.Before(call =>
        {
            var probe = own.Run(call);
            output.Show(call, ProbeBrief.Of(probe), ProbeBrief.Json(probe), isOfScenarios: false);
            return probe.NotFinite is null ? ExitCode.Fine : ExitCode.PluginFailed;
        }));
    }

    private static double? Number(Call call, Option<string> option, double min = -1e300) =>
        call.Parsed.GetValue(option) is { } text
        ? Input.Binding.Binder.Number(
            new Scalar(new($"{option.Name} {text}"), text), option.Name, new("") { Min = min, Max = 1e300 })
        : null;

    private static void Refuse(Call call, bool areIdle, string reason, params Option<string>[] options)
    {
        if (areIdle && Array.Find(options, option => call.Parsed.GetValue(option) is not null) is { } idle)
        {
            throw new Place(idle.Name).Error($"it has no effect, since {reason}. Leave it out.");
        }
    }

    private Probe Run(Call call)
    {
        var name = call.Parsed.GetRequiredValue(_name);
        var clamp = new Clamp(new(new("probe"), name), SuiteOptions.Sets(call, _sets), call.Factory)
        {
            Post = Number(call, _post) ?? 0,
            Modulation = Number(call, _modulation) ?? 0,
            Seed = call.Parsed.GetValue(_seed) ?? 1,
        };
        Refuse(call, !clamp.IsPlastic, $"'{name}' is no plastic link", _post);
        Refuse(call, !clamp.IsPlastic || !clamp.IsModulated, $"'{name}' is not both plastic and modulated", _modulation);

        var duration = Number(call, _duration, min: 1e-12) ?? 100;
        var step = Number(call, _step, min: 1e-15) ?? duration / DefaultSteps;
        return Math.Round(duration / step) is >= 1 and <= Probe.MaxSteps and var steps
            ? new(name, clamp, StimulusOf(call), step, (int)steps, call.Surroundings.Cancellation)
            : throw new Place(_step.Name)
                .Error($"--duration must hold from 1 to {Wording.Count(Probe.MaxSteps, "step")}. Change either.");
    }

    private Stimulus StimulusOf(Call call)
    {
        if (call.Parsed.GetValue(_input) is { } typed && !double.TryParse(typed, CultureInfo.InvariantCulture, out _))
        {
            Refuse(call, areIdle: true, "the file gives the times", _from, _until);
            return Stimulus.Read(call.PathOf(typed));
        }

        var (from, until) = (Number(call, _from, min: 0) ?? 0, Number(call, _until, min: 0) ?? double.PositiveInfinity);
        return until > from
            ? Stimulus.Step(Number(call, _input) ?? 1, from, until)
            : throw new Place(_until.Name).Error("it must be after --from.");
    }
}
