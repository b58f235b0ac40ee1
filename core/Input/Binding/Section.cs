namespace PiHarness.Input.Binding;

/// <summary>A part of a scenario, filled by the <see cref="Binder"/>, that can still point at its own lines.</summary>
public abstract class Section
{
    public Mapping Written { get; internal set; } = new(default, []);

    public Place At(string key) => Written.Fields.FirstOrDefault(field => field.Key == key)?.Place ?? Written.Place;

    /// <summary>Refuses the first of some keys that is written, if they would have no effect.</summary>
    protected void Refuse(string reason, bool areIdle, params string[] keys)
    {
        if (areIdle && Array.Find(keys, key => Written[key] is not null) is { } key)
        {
            throw At(key).Error($"'{key}' has no effect here, since {reason}. Remove it.");
        }
    }

    /// <summary>Does some work, and blames a refusal on the line of the given key.</summary>
    public T Blaming<T>(string key, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (RefusalException refusal)
        {
            throw At(key).Error(refusal.Message);
        }
    }
}
