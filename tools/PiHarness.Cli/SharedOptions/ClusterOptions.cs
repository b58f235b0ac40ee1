using System.CommandLine;
using PiHarness.Cluster;

namespace PiHarness.Cli.SharedOptions;

/// <summary>The options by which a run and a worker reach their cluster. None of them takes a secret itself.</summary>
internal sealed class ClusterOptions
{
    private readonly Option<string> _redis = new("--cluster") { HelpName = "HOST:PORT" };
    private readonly Option<string> _name = New("--cluster-name", "NAME", "Tells clusters apart that share one Redis.");
    private readonly Option<string> _password =
        New("--redis-password-file", "FILE", "Holds Redis's password, if PIHARNESS_REDIS_PASSWORD does not.");
    private readonly Option<string> _certificate = New("--tls-cert", "FILE", "This machine's certificate, as PEM.");
    private readonly Option<string> _key = New("--tls-key", "FILE", "Its key, if that has a file of its own.");
    private readonly Option<string> _authority =
        New("--tls-ca", "FILE", "The authority that signed every machine's certificate.");

    public ClusterOptions(Command command, string description)
    {
        _redis.Description = description;
        Array.ForEach<Option>([_redis, .. Further], command.Add);
    }

    private Option<string>[] Further => [_name, _password, _certificate, _key, _authority];

    /// <exception cref="InputException">An option that belongs to --cluster is given without it.</exception>
    public bool IsGiven(Call call) => call.Parsed.GetValue(_redis) is not null
        || (Array.Find(Further, option => call.Parsed.GetValue(option) is not null) is { } idle
            ? throw new Place(idle.Name).Error("this needs --cluster HOST:PORT, with the address of Redis.")
            : false);

    public ClusterSettings Settings(Call call)
    {
        string? PathIn(Option<string> option) => call.Parsed.GetValue(option) is { } typed ? call.PathOf(typed) : null;
        var credentials = (PathIn(_certificate), PathIn(_key), PathIn(_authority)) switch
        {
            (null, null, null) => null,
            ({ } certificate, var key, { } authority) => new Credentials(certificate, key, authority),
            _ => throw new Place(_certificate.Name).Error("mutual TLS needs both --tls-cert and --tls-ca."),
        };
        var password = PathIn(_password) is { } file
            ? TextFile.Read(file, Limits.Megabyte).TrimEnd('\n')
            : Environment.GetEnvironmentVariable(ClusterSettings.PasswordVariable);
        var name = call.Parsed.GetValue(_name) ?? "piharness";
        return name != "" && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '-')
            ? new(call.Parsed.GetRequiredValue(_redis), password, credentials) { Name = name }
            : throw new Place(_name.Name).Error("use letters, digits and hyphens.");
    }

    private static Option<string> New(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };
}
