namespace PiHarness.Engine;

/// <summary>A refusal that has been traced to one plugin, cell, link or port, so that the host can point at its line.</summary>
public sealed class MisfitException(string subject, string message) : Exception(message)
{
    public string Subject { get; } = subject;
}
