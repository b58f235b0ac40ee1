namespace PiHarness.Evolution.Tests.Durability;

internal sealed class PosixFactAttribute : FactAttribute
{
    public PosixFactAttribute() =>
        Skip = OperatingSystem.IsWindows() ? "Needs POSIX signals and resource limits, which Windows lacks." : null;
}

internal sealed class PosixTheoryAttribute : TheoryAttribute
{
    public PosixTheoryAttribute() => Skip = new PosixFactAttribute().Skip;
}
