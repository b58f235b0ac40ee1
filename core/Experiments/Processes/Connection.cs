using System.IO.Pipes;
using System.Text;
using PiHarness.Experiments.Units;

namespace PiHarness.Experiments.Processes;

/// <summary>
/// One call to the plugins' process, on a pipe of its own. A message is a name and JSON. The host sends the request, and may
/// cancel it; the other side sends news, and then an answer or an error. The host says when it has dealt with each piece of news.
/// </summary>
public sealed class Connection(PipeStream pipe) : IDisposable
{
    internal const string Answer = "answer", Error = "error", Cancel = "cancel", Heard = "heard";
    internal const PipeOptions Options = PipeOptions.Asynchronous | PipeOptions.CurrentUserOnly;

    private readonly BinaryReader _reader = new(pipe, Encoding.UTF8, leaveOpen: true);
    private readonly Lock _turn = new();
    private readonly SemaphoreSlim _heard = new(0);

    public void Send<T>(string name, T value) => Send(name, DataJson.Write(value));

    /// <summary>Waits for the host, so that a search never runs ahead of the checkpoints that are on the disk.</summary>
    public void Tell<T>(string news, T value)
    {
        Send(news, value);
        _heard.Wait();
    }

    public void Dispose()
    {
        _reader.Dispose();
        pipe.Dispose();
    }

    internal void Send(string name, byte[] json)
    {
        lock (_turn)
        {
            using var writer = new BinaryWriter(pipe, Encoding.UTF8, leaveOpen: true);
            writer.Write(name);
            writer.Write(json.Length);
            writer.Write(json);
        }
    }

    /// <exception cref="IOException">The other side has gone.</exception>
    internal (string Name, byte[] Json) Receive()
    {
        var (name, json) = (_reader.ReadString(), new byte[_reader.ReadInt32()]);
        pipe.ReadExactly(json);
        return (name, json);
    }

    /// <summary>Listens to the host until it goes.</summary>
    /// <param name="cancel">Called when it cancels, and when it has gone.</param>
    internal void Listen(Action cancel)
    {
        try
        {
            while (true)
            {
                if (Receive().Name == Heard)
                {
                    _heard.Release();
                }
                else
                {
                    cancel();
                }
            }
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException or OperationCanceledException)
        {
            cancel();
            _heard.Release(int.MaxValue / 2);
        }
    }
}

/// <summary>An exception on its way to the host.</summary>
/// <param name="Problems">Those of bad input; else null.</param>
internal sealed record Fault(string Message, IReadOnlyList<Problem>? Problems, string? Plugin, bool IsHang, bool IsCancelled)
{
    public static Fault Of(Exception error, bool isCancelled) => new(
        error is PluginException or IOException or DeviceException ? error.Message : $"{error.GetType().Name}: {error.Message}",
        (error as InputException)?.Problems,
        (error as PluginException)?.Plugin,
        error is PluginException { IsHang: true },
        isCancelled);

    public Exception ToException() =>
        IsCancelled ? new OperationCanceledException()
        : Problems is not null ? new InputException(Problems)
        : new PluginException(Message) { Plugin = Plugin, IsHang = IsHang };
}
