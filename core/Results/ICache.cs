namespace PiHarness.Results;

/// <summary>Keeps what was dear to make, under a hash of all that went into it. It may forget anything at any time.</summary>
public interface ICache
{
    /// <param name="key">Hexadecimal.</param>
    /// <returns>The very bytes that were kept, or null.</returns>
    byte[]? Find(string key);

    void Keep(string key, byte[] bytes);
}
