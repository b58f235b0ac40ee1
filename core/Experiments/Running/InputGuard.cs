using PiHarness.Experiments.Units;

namespace PiHarness.Experiments.Running;

/// <summary>Holds a unit to the code and the files that were hashed when it was planned, from its start to its end.</summary>
internal sealed class InputGuard
{
    private readonly PluginList _plugins;
    private readonly Manifest _planned;
    private readonly Dictionary<NamedInput, DateTime> _written;

    /// <exception cref="InputException">They differ already: a file has been edited, or this is another machine.</exception>
    public InputGuard(PluginList plugins, Manifest planned)
    {
        (_plugins, _planned) = (plugins, planned);
        _written = planned.Only(InputKind.File).Inputs.ToDictionary(file => file, file => FileHash.Written(file.Name));
        Check(Manifest.Empty);
    }

    /// <summary>A file that was edited and put back shows by its time.</summary>
    /// <param name="reads">What the unit has read so far.</param>
    public void Check(Manifest reads)
    {
        var rewritten = from file in _written
                        where FileHash.Written(file.Key.Name) != file.Value
                        select new InputChange(file.Key, file.Key.Value);
        var changes = _plugins.ChangesTo(_planned).Concat(_plugins.ChangesTo(reads)).Concat(rewritten);
        if (changes.DistinctBy(change => change.Now.Subject()).ToList() is [_, ..] found)
        {
            throw new Place("the run").Error(
                $"{InputChange.InWords(found)} since the run was planned. Run it again, with the same files on every machine.");
        }
    }
}
