using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using System.Runtime.Versioning;

namespace PiHarness.Experiments.Plugins;

/// <summary>Finds a plugin's native libraries when it is loaded, so that a missing one does not end a run halfway.</summary>
internal static class NativeLibraries
{
    private const BindingFlags Static =
        BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly (string System, string Prefix, string Ending) Naming =
        OperatingSystem.IsWindows() ? ("win", "", ".dll")
        : OperatingSystem.IsMacOS() ? ("osx", "lib", ".dylib")
        : ("linux", "lib", ".so");

    /// <summary>A runtime that a distribution built goes by the distribution's name, which packages do not use.</summary>
    private static readonly string Portable =
        $"{Naming.System}-{RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant()}";

    /// <exception cref="RefusalException">The assembly imports from a library that cannot be loaded.</exception>
    public static void Link(Assembly assembly)
    {
        // The runtime looks under runtimes/ only for what a package brought there.
        var folder = Path.GetDirectoryName(assembly.Location)!;
        AssemblyLoadContext.GetLoadContext(assembly)!.ResolvingUnmanagedDll += (_, name) => Load(folder, name);

        foreach (var import in assembly.GetTypes().SelectMany(type => type.GetMethods(Static)).Where(IsImportedHere))
        {
            try
            {
                Marshal.Prelink(import);
            }
            catch (DllNotFoundException)
            {
                var name = import.GetCustomAttribute<DllImportAttribute>()!.Value;
                throw new RefusalException(
                    $"it needs the native library '{name}', which cannot be loaded on {Portable}. "
                    + $"Put it, and what it depends on, into {NativeFolder(folder, Portable)}. "
                    + "If only other platforms need it, mark the import with [SupportedOSPlatform].");
            }
            catch (EntryPointNotFoundException)
            {
                // A plugin may know several versions of its library, and call only what this one has.
            }
        }
    }

    private static bool IsImportedHere(MethodInfo method) =>
        method.Attributes.HasFlag(MethodAttributes.PinvokeImpl) && IsSupported(method) && IsSupported(method.DeclaringType!);

    private static bool IsSupported(MemberInfo member)
    {
        var platforms = member.GetCustomAttributes<SupportedOSPlatformAttribute>()
            .Select(platform => string.Concat(platform.PlatformName.TakeWhile(char.IsLetter)))
            .ToList();
        return platforms.Count == 0 || platforms.Exists(OperatingSystem.IsOSPlatform);
    }

    private static string NativeFolder(string folder, string platform) => Path.Combine(folder, "runtimes", platform, "native");

    private static nint Load(string folder, string name)
    {
        var paths =
            from platform in new[] { RuntimeInformation.RuntimeIdentifier, Portable, Naming.System }
            from file in new[] { Naming.Prefix + name + Naming.Ending, name + Naming.Ending, name }
            select Path.Combine(NativeFolder(folder, platform), file);
        return paths.Select(path => NativeLibrary.TryLoad(path, out var handle) ? handle : 0)
            .FirstOrDefault(handle => handle != 0);
    }
}
