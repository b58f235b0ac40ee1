namespace PiHarness.Input.Binding;

/// <summary>Gathers problems, so that the user sees them all at once.</summary>
public sealed class ProblemList
{
    private const int MaxShown = 20;

    private readonly List<Problem> _problems = [];

    public void Try(Action work)
    {
        try
        {
            work();
        }
        catch (InputException error)
        {
            _problems.AddRange(error.Problems);
            if (_problems.Distinct().Count() >= MaxShown)
            {
                ThrowIfAny();
            }
        }
    }

    /// <summary>Tries each item, and then throws what went wrong with any.</summary>
    public static void ForEach<T>(IEnumerable<T> items, Action<T> work)
    {
        var problems = new ProblemList();
        foreach (var item in items)
        {
            problems.Try(() => work(item));
        }

        problems.ThrowIfAny();
    }

    public void ThrowIfAny()
    {
        if (_problems.Count > 0)
        {
            throw new InputException([.. _problems.Distinct().Take(MaxShown)]);
        }
    }
}
