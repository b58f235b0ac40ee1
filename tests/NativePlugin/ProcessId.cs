using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using PiHarness;

namespace NativePlugin;

[Plugin("process-id", "Asks a native library which process this is")]
public sealed class ProcessId : ITableAnalysis
{
    public Table Analyse()
    {
        var table = new Table(new Column("id"));
        table.Add(OperatingSystem.IsWindows() ? GetCurrentProcessId() : SystemNative_GetPid());
        return table;
    }

    [DllImport("odometer")]
    private static extern int SystemNative_GetPid();

    [DllImport("kernel32")]
    [SupportedOSPlatform("windows")]
    private static extern int GetCurrentProcessId();
}
