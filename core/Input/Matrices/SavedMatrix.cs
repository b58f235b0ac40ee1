namespace PiHarness.Input;

/// <summary>A matrix as its file has it, before anyone has said which side sends.</summary>
/// <param name="Values">Row after row.</param>
public sealed record SavedMatrix(int Rows, int Columns, double[] Values)
{
    /// <summary>Null if there are none, or if they only count the rows.</summary>
    public IReadOnlyList<string>? RowLabels { get; init; }

    public IReadOnlyList<string>? ColumnLabels { get; init; }

    /// <summary>NumPy's .npy, or a table in any form that people save one in.</summary>
    public static SavedMatrix Read(string path)
    {
        if (!Path.GetExtension(path).Equals(".npy", StringComparison.OrdinalIgnoreCase))
        {
            return MatrixTable.Read(path);
        }

        var matrix = NpyFile.Read(path, "weights");
        return Array.FindIndex(matrix.Values, value => !double.IsFinite(value)) is >= 0 and var odd
            ? throw new Place(path).Error(FormattableString.Invariant(
                $"the weight at [{odd / matrix.Columns}, {odd % matrix.Columns}] is {matrix.Values[odd]}. ")
                + "Write 0 where there is no link.")
            : matrix;
    }
}
