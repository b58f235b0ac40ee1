using System.Text;
using PiHarness.Experiments.Lines;

namespace PiHarness.Robots.Tests.Koala;

/// <summary>The simulated Koala, on a line in this process.</summary>
internal sealed class Rig
{
    public Rig(params string[] sets)
    {
        Emulator = NewPlugin<IEmulator>("simulated-koala", sets);
        Emulator.Start(StreamKey.FromSeed(1));
        Line = new(Emulator, new(38400, 2));
    }

    public IEmulator Emulator { get; }

    public EmulatedLine Line { get; }

    public Pose Truth => Emulator.Observe(Line.Now).Pose;

    public IDriver Driver(params string[] sets)
    {
        var driver = NewPlugin<IDriver>("koala", sets);
        driver.Open(Line, Line);
        return driver;
    }

    /// <summary>With no driver, and no delay on the line.</summary>
    public string Ask(string request, double at = 0)
    {
        var replies = new Replies();
        Emulator.Receive(Encoding.ASCII.GetBytes(request), TimeSpan.FromSeconds(at), replies);
        return replies.Text;
    }

    private sealed class Replies : IReplies
    {
        public string Text { get; private set; } = "";

        public void Send(ReadOnlySpan<byte> bytes, TimeSpan at) => Text += Encoding.Latin1.GetString(bytes);
    }
}
