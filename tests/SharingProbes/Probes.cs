using System.Globalization;

namespace PiHarness.SharingProbes;

[Plugin("relay-cell", "A cell that passes its input on")]
public readonly struct RelayCell : ICellRule
{
    public Lanes Start() => 0;

    public Lanes Step(Lanes input, Lanes dt) => input;
}

[Plugin("reader", "Measures the number in a file, and how much of Orleans is loaded")]
public sealed class Reader : ISensor
{
    [Parameter("The file")]
    public string? Path { get; init; }

    public void Attach(IRig rig)
    {
        rig.Measure("read", initial: Path is null ? 0 : double.Parse(File.ReadAllText(Path), CultureInfo.InvariantCulture));
        rig.Measure("orleans", initial: AppDomain.CurrentDomain.GetAssemblies().Count(
            assembly => assembly.GetName().Name!.Split('.')[0] is "Orleans" or "StackExchange"));
    }

    public void Step(Agents agents)
    {
    }
}
