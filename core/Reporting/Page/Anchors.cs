using System.Globalization;

namespace PiHarness.Reporting.Page;

/// <summary>Gives each paper, scenario and claim an id made from its name, so that a link to it outlasts the run.</summary>
internal sealed class Anchors
{
    private readonly HashSet<string> taken = [];

    public string Reserve(string prefix, string name)
    {
        var wanted = prefix + string.Concat(name.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '-'));
        var anchor = wanted;
        for (var copy = 2; !taken.Add(anchor); copy++)
        {
            anchor = string.Create(CultureInfo.InvariantCulture, $"{wanted}_{copy}");
        }

        return anchor;
    }
}
