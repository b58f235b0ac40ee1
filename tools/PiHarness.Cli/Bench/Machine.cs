using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using System.Text;

namespace PiHarness.Cli.Bench;

/// <summary>What a benchmark ran on.</summary>
internal static class Machine
{
    public static int VectorBits =>
        Vector512.IsHardwareAccelerated ? 512
        : Vector256.IsHardwareAccelerated ? 256
        : Vector128.IsHardwareAccelerated ? 128
        : 64;

    public static string Processor
    {
        get
        {
            if (!X86Base.IsSupported)
            {
                return RuntimeInformation.ProcessArchitecture.ToString();
            }

            // Three leaves of CPUID spell the processor's name.
            var words = Enumerable.Range(unchecked((int)0x80000002), 3).Select(leaf => X86Base.CpuId(leaf, 0))
                .SelectMany(leaf => new[] { leaf.Eax, leaf.Ebx, leaf.Ecx, leaf.Edx });
            return Encoding.ASCII.GetString([.. words.SelectMany(BitConverter.GetBytes)]).Trim('\0', ' ');
        }
    }
}
