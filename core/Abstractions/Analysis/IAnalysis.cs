namespace PiHarness;

/// <summary>
/// The <c>analysis</c> kind, on records: one instance sees the trials of one unit of work, in order, and keeps only
/// what it needs. The host joins the units' tables, with a column for the variant and for each swept key.
/// </summary>
public interface ITrialAnalysis
{
    /// <summary>
    /// Asks for measures and traces, and names the table's columns. Also called once before the run, as a check.
    /// </summary>
    IReadOnlyList<Column> Begin(IExperiment experiment);

    void Add(TrialRecord trial, Table table);

    /// <summary>Called after the last trial.</summary>
    void Finish(Table table)
    {
    }
}

/// <summary>
/// The <c>analysis</c> kind, on tables: it names those that it reads as parameters of type <see cref="Table"/>.
/// </summary>
public interface ITableAnalysis
{
    /// <summary>Also called once before the run, on tables without rows, to learn its columns.</summary>
    Table Analyse();
}

/// <summary>What an analysis is looking at. The host implements it.</summary>
public interface IExperiment
{
    double Step { get; }

    IReadOnlyList<Port> Inputs { get; }

    /// <summary>Null when the controller is a whole model.</summary>
    Network? Network { get; }

    /// <summary>The genome that the network was decoded from, before any pruning. Null unless it was evolved.</summary>
    Genome? Genome { get; }

    /// <summary>What can change in the network during a trial, by the names that <see cref="Trace"/> takes.</summary>
    IReadOnlyList<string> States { get; }

    /// <summary>Every name that <see cref="Trace"/> takes, but for the network's parameters.</summary>
    IReadOnlyList<string> Traceable { get; }

    /// <summary>The measures that a table of trials shows unasked.</summary>
    IReadOnlyList<string> MainMeasures => ["returned"];

    /// <summary>Randomness of the analysis' own, as for resampling.</summary>
    StreamKey Key { get; }

    /// <exception cref="RefusalException">No part takes this measure.</exception>
    Measure Measure(string name);

    /// <summary>
    /// Records signals, cells' outputs or links' weights after each <paramref name="every"/>th step, and the last.
    /// </summary>
    /// <param name="trials">How many trials to trace, from the first.</param>
    Tap Trace(IReadOnlyList<string> signals, int every = 1, int trials = int.MaxValue);

    /// <summary>As <see cref="Trace"/>, but each sample is the sum over the steps since the last, and misses no spike.</summary>
    Tap Sum(IReadOnlyList<string> signals, int every, int trials = int.MaxValue);

    /// <summary>The cells of a population, a sensor or an array, or those that fit a name such as <c>ring.D7*</c>.</summary>
    /// <exception cref="RefusalException">There are none.</exception>
    IReadOnlyList<Port> Cells(string name);
}
