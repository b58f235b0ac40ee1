using System.Globalization;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using PiHarness;

namespace SamplePlugin;

[Plugin("surroundings", "Measures which culture and instructions are really in force in the process")]
public sealed class Surroundings : ISensor
{
    public void Attach(IRig rig)
    {
        rig.Measure("decimalComma", initial: 0.5.ToString(CultureInfo.CurrentCulture) == "0,5" ? 1 : 0);
        rig.Measure("dotlessI", initial: char.ToLower('I', CultureInfo.CurrentCulture) == 'ı' ? 1 : 0);
        rig.Measure("avx512", initial: Avx512F.IsSupported ? 1 : 0);
        rig.Measure("vectors", initial: Vector128.IsHardwareAccelerated ? 1 : 0);
    }

    public void Step(Agents agents)
    {
    }
}
