using Orleans.Runtime;
using PiHarness.Cluster;

namespace PiHarness.Sharing.Tests.Cluster;

public sealed class ConnectionTests
{
    private static readonly SiloAddress Silo = SiloAddress.New(System.Net.IPAddress.Loopback, 1, 1);

    [Fact]
    public async Task A_call_that_times_out_is_made_again()
    {
        var (connection, calls) = (new WorkerConnection(() => null!, Silo), 0);

        var answer = await connection.Ask(_ => ++calls < 3 ? throw new TimeoutException() : Task.FromResult<string?>("done"));

        Assert.Equal(("done", 3, false), (answer, calls, connection.IsGone));
        Assert.True(2 * WorkerConnection.LongestCall < connection.LongestSilence);
    }

    [Fact]
    public async Task A_grain_that_woke_up_on_another_silo_is_replaced()
    {
        var grains = 0;
        var connection = new WorkerConnection(NewGrain, Silo);

        Assert.Equal("home", await connection.Ask(_ => Task.FromResult(grains == 1 ? null : "home")));

        IWorkerGrain NewGrain()
        {
            grains++;
            return null!;
        }
    }

    [Fact]
    public async Task A_worker_that_is_given_up_keeps_the_true_cause()
    {
        var connection = new WorkerConnection(() => null!, Silo) { LongestSilence = TimeSpan.Zero };

        Assert.Null(await connection.Ask<string>(_ => throw new InvalidDataException("The message is too large.")));
        Assert.Equal((true, "InvalidDataException: The message is too large."), (connection.IsGone, connection.Cause));
    }
}
