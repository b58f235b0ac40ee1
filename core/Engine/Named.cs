namespace PiHarness.Engine;

/// <summary>A plugin's instance, with the name to give if it fails.</summary>
public sealed record Named<T>(string Name, T Instance)
{
    /// <summary>Calls the plugin during a run, when even a refusal comes too late and is a failure.</summary>
    public TResult Call<TResult>(Func<T, TResult> call)
    {
        try
        {
            using var watched = PluginCalls.Enter(Name);
            return call(Instance);
        }
        catch (Exception error) when (PluginException.IsUnexplained(error))
        {
            throw PluginException.From(Name, error);
        }
    }

    public void Call(Action<T> call) => Call(instance =>
    {
        call(instance);
        return true;
    });

    /// <summary>Calls the plugin before a run, when it may still refuse.</summary>
    public void SetUp(Action<T> call)
    {
        try
        {
            using var watched = PluginCalls.Enter(Name);
            call(Instance);
        }
        catch (RefusalException refusal)
        {
            throw new MisfitException(Name, $"{Name}: {refusal.Message}");
        }
        catch (Exception error) when (PluginException.IsUnexplained(error))
        {
            throw PluginException.From(Name, error);
        }
    }
}
