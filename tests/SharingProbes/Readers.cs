using System.Globalization;
using System.Reflection;
using System.Runtime.InteropServices;

namespace PiHarness.SharingProbes;

/// <summary>Gives a number from outside its parameters as the measure 'read'.</summary>
public abstract class NumberSensor : ISensor
{
    public void Attach(IRig rig) => rig.Measure("read", initial: double.Parse(Read(), CultureInfo.InvariantCulture));

    public void Step(Agents agents)
    {
    }

    protected abstract string Read();
}

[Plugin("file-reader", "Reads the file that its parameter names")]
public sealed class FileReader : NumberSensor
{
    [Parameter("The file")]
    public string Path { get; init; } = "number.txt";

    protected override string Read() => File.ReadAllText(Path);
}

[Plugin("folder-reader", "Reads a file in the folder that its parameter names")]
public sealed class FolderReader : NumberSensor
{
    [Parameter("The folder")]
    public string Folder { get; init; } = "data";

    protected override string Read() => File.ReadAllText(Path.Combine(Folder, "number.txt"));
}

[Plugin("fixed-reader", "Reads a file that no parameter names")]
public sealed class FixedReader : NumberSensor
{
    protected override string Read() => File.ReadAllText("number.txt");
}

[Plugin("variable-reader", "Reads the environment")]
public sealed class VariableReader : NumberSensor
{
    protected override string Read() => Environment.GetEnvironmentVariable("PROBE_NUMBER") ?? "0";
}

[Plugin("library-reader", "Loads a library by its name")]
public sealed class LibraryReader : NumberSensor
{
    protected override string Read() => Assembly.Load("System.Linq") is null ? "0" : "1";
}

[Plugin("native-reader", "Loads a native library")]
public sealed class NativeReader : NumberSensor
{
    protected override string Read() => NativeLibrary.TryLoad("odometer", out _) ? "1" : "0";
}

[Plugin("file-fitness", "Scores every trial with the number in a file that no parameter names")]
public sealed class FileFitness : IFitness
{
    private readonly double _number = double.Parse(File.ReadAllText("number.txt"), CultureInfo.InvariantCulture);

    public void Begin(IExperiment experiment)
    {
    }

    public double Score(TrialRecord trial, Network network) => _number;
}
