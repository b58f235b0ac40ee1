using System.CommandLine;
using System.Text.Json.Nodes;
using PiHarness.Cluster;

namespace PiHarness.Cli.Commands;

internal static class WorkerCommand
{
    public static Command Create(Shell shell)
    {
        var command = new Command("worker", "Join a cluster, and run its units until Ctrl-C.");
        var cluster = new ClusterOptions(command, "The Redis through which workers and runs find each other.");
        var threads = SuiteOptions.NewThreads();
        var listen = new Option<string>("--listen")
        {
            Description = "This machine's address; 127.0.0.1 by default. Any but loopback needs TLS and a Redis password.",
            HelpName = "IP",
        };
        var port = new Option<int?>("--port") { Description = "Listen on this port and the next.", HelpName = "N" };
        Array.ForEach<Option>([threads, listen, port], command.Add);
        return shell.Handle(command, call =>
        {
            var settings = cluster.IsGiven(call)
                ? cluster.Settings(call)
                : throw new Place("worker").Error("give --cluster HOST:PORT, with the address of Redis.");
            var turn = new Lock();
            var worker = new Worker(
                settings,
                settings.Listening(call.Parsed.GetValue(listen)),
                Bounds.Within(call, port, 1, ushort.MaxValue - 1),
                SuiteOptions.Threads(call, threads),
                Log);
            var units = worker.Serve(call.Harness.Runner, call.Surroundings.Cancellation);
            if (call.WantsJson)
            {
                call.Screen.Say(new JsonObject { ["units"] = units });
            }
            else
            {
                call.Screen.Say($"The worker has left, after {Wording.Count(units, "unit")}.");
            }

            return ExitCode.Fine;

            void Log(string line)
            {
                lock (turn)
                {
                    call.Screen.Note(line);
                }
            }
        });
    }
}
