namespace PiHarness.Engine.Evolution;

/// <summary>A count of the threads that a run may use and that have no unit of work of their own.</summary>
public sealed class SpareThreads(int count)
{
    private readonly Lock _turn = new();
    private int _count = count;

    public int Take(int most)
    {
        lock (_turn)
        {
            var taken = Math.Clamp(_count, 0, most);
            _count -= taken;
            return taken;
        }
    }

    /// <param name="threads">Below zero, it claims threads, even such as are lent out just now.</param>
    public void Give(int threads)
    {
        lock (_turn)
        {
            _count += threads;
        }
    }
}
