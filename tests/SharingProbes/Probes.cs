namespace PiHarness.SharingProbes;

[Plugin("relay-cell", "A cell that passes its input on")]
public readonly struct RelayCell : ICellRule
{
    public Lanes Start() => 0;

    public Lanes Step(Lanes input, Lanes dt) => input;
}

[Plugin("orleans-count", "Measures how much of Orleans is loaded")]
public sealed class OrleansCount : ISensor
{
    public void Attach(IRig rig) => rig.Measure("orleans", initial: AppDomain.CurrentDomain.GetAssemblies().Count(
        assembly => assembly.GetName().Name!.Split('.')[0] is "Orleans" or "StackExchange"));

    public void Step(Agents agents)
    {
    }
}
