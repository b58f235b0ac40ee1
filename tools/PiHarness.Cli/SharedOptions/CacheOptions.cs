using System.CommandLine;
using PiHarness.Host.Execution;

namespace PiHarness.Cli.SharedOptions;

/// <summary>The options of the cache.</summary>
internal sealed class CacheOptions
{
    private const string DefaultFolder = ".piharness-cache";
    private const long DefaultMegabytes = 1000, MaxMegabytes = 1_000_000_000;

    private readonly Option<bool> _off = new("--no-cache") { Description = "Compute everything afresh, and keep none of it." };
    private readonly Option<string> _folder = new("--cache")
    {
        Description = $"The cache's folder; {DefaultFolder} by default.",
        HelpName = "DIR",
    };
    private readonly Option<long?> _size = new("--cache-megabytes")
    {
        Description = FormattableString.Invariant($"The most that the cache may hold; {DefaultMegabytes} by default."),
        HelpName = "N",
    };

    public CacheOptions(Command command) => Array.ForEach<Option>([_off, _folder, _size], command.Add);

    /// <summary>Does some work with the cache, or with null if there is to be none, and then says how the cache fared.</summary>
    public T With<T>(Call call, Func<ICache?, T> work)
    {
        var bytes = (Bounds.Within(call, _size, 1, MaxMegabytes) ?? DefaultMegabytes) * Limits.Megabyte;
        var folder = call.Parsed.GetValue(_folder) is "" ? throw new Place(_folder.Name).Error("give a folder.")
            : call.PathOf(call.Parsed.GetValue(_folder) ?? DefaultFolder);
        using var cache = call.Parsed.GetValue(_off) ? null : new ResultCache(folder, bytes);
        var result = work(cache);
        cache?.Notes.ToList().ForEach(note => call.Screen.Note($"note: {note}"));
        return result;
    }
}
