using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace PiHarness.Reporting.Files;

/// <summary>Turns users' names into paths that stay within a folder, are legal on every system, and are never shared.</summary>
internal sealed partial class FileStems(string folder)
{
    private const int LongestPart = 64;
    private const int MaxFolders = 6;

    // Windows and macOS ignore case.
    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);

    public string Reserve(string scenario, string name)
    {
        var wanted = string.Join('/', [folder, .. scenario.Split('/', MaxFolders).Select(Safe), Safe(name)]);
        var stem = wanted;
        for (var copy = 2; !taken.Add(stem); copy++)
        {
            stem = string.Create(CultureInfo.InvariantCulture, $"{wanted}~{copy}");
        }

        return stem;
    }

    /// <summary>A name that has to change gains a hash of itself, so that it keeps its file from run to run.</summary>
    private static string Safe(string name)
    {
        if (name.Length <= LongestPart && Plain().IsMatch(name) && !Reserved().IsMatch(name))
        {
            return name;
        }

        var readable = string.Concat(name.Take(LongestPart / 2).Select(letter => char.IsLetterOrDigit(letter) ? letter : '_'));
        return $"{readable}~{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(name)), 0, 4)}";
    }

    [GeneratedRegex(@"\A[\p{L}\p{Nd}_][\p{L}\p{Nd}_ .,=+()-]*(?<![ .])\z")]
    private static partial Regex Plain();

    /// <summary>Windows' devices, and a folder that would have the name of another's file.</summary>
    [GeneratedRegex(
        @"\A(con|prn|aux|nul|com\d|lpt\d) *(\.|\z)|\.(svg|png|pdf|csv)\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Reserved();
}
