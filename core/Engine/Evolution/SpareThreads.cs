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
            var taken = Math.Min(most, _count);
            _count -= taken;
            return taken;
        }
    }

    public void Give(int threads)
    {
        lock (_turn)
        {
            _count += threads;
        }
    }
}
