namespace PiHarness.Input;

/// <summary>A matrix as its file has it, before anyone has said which side sends.</summary>
/// <param name="Values">Row after row.</param>
public sealed record SavedMatrix(int Rows, int Columns, double[] Values)
{
    /// <summary>Null if there are none, or if they only count the rows.</summary>
    public IReadOnlyList<string>? RowLabels { get; init; }

    public IReadOnlyList<string>? ColumnLabels { get; init; }

    /// <summary>NumPy's .npy, or a table in any form that people save one in.</summary>
    public static SavedMatrix Read(string path) =>
        Path.GetExtension(path).Equals(".npy", StringComparison.OrdinalIgnoreCase) ? NpyFile.Read(path) : MatrixTable.Read(path);
}
