using System.Text;

namespace PiHarness.Input.Tests;

public sealed class MatrixTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("1,2.5,0\n0,-4,5\n", "", "")]
    [InlineData("# made by numpy\n1.0e+00 2.5e+00 0.0e+00\n0.0e+00 -4.0e+00 5.0e+00\n", "", "")]
    [InlineData("pre,A,B,C\r\nP,1,2.5,0\r\nQ,0,-4,5\r\n", "P Q", "A B C")]
    [InlineData("\uFEFFsep=;\n;A;B;C;;\nP;1;2,5;0;;\nQ;0;−4;5;;\n;;;;;\n", "P Q", "A B C")]
    [InlineData("Weights of 2020\n\n\tA\tB\tC\nP\t1\t2.5\t0\nQ\t0\t-4\t5\n", "P Q", "A B C")]
    [InlineData("\"A\" \"B\" \"C\"\n\"P\" 1 2.5 0\n\"Q\" 0 -4 5\n", "P Q", "A B C")]
    [InlineData("A,B,C\n1,2.5,0\n0,-4,5\n", "", "A B C")]
    [InlineData("P,1,2.5,0\nQ,0,-4,5\n", "P Q", "")]
    [InlineData(",0,1,2\n0,1,2.5,0\n1,0,-4,5\n", "", "")]
    [InlineData("\"\",\"V1\",\"V2\",\"V3\"\n\"1\",1,2.5,0\n\"2\",0,-4,5\n", "", "")]
    [InlineData(",5813,634,77\n5813,1,2.5,0\n634,0,-4,5\n", "5813 634", "5813 634 77")]
    public void A_table_gives_the_same_matrix_however_it_was_saved(string text, string rows, string columns)
    {
        var matrix = SavedMatrix.Read(folder.Write("w.csv", text));

        Assert.Equal((2, 3), (matrix.Rows, matrix.Columns));
        Assert.Equal([1, 2.5, 0, 0, -4, 5], matrix.Values);
        Assert.Equal((rows, columns), (string.Join(' ', matrix.RowLabels ?? []), string.Join(' ', matrix.ColumnLabels ?? [])));
    }

    [Theory]
    [InlineData("7", 1, 1)]
    [InlineData("1\n2\n3", 3, 1)]
    [InlineData("1,2,3", 1, 3)]
    [InlineData("pre,A\nP,1\nQ,2", 2, 1)]
    [InlineData("id,70,80\n70,0,1\n80,1,0", 2, 2)]
    [InlineData("0,1,1\n1,0,1\n1,1,0", 3, 3)]
    public void A_narrow_or_small_matrix_keeps_its_shape(string text, int rows, int columns)
    {
        var matrix = SavedMatrix.Read(folder.Write("w.csv", text));

        Assert.Equal((rows, columns), (matrix.Rows, matrix.Columns));
    }

    [Theory]
    [InlineData("1,2,3\n4,5\n7,8,9", 2, "this row has 2 cells, and most have 3")]
    [InlineData("4,5\n1,2,3\n7,8,9", 1, "this row has 2 cells")]
    [InlineData("1,2,3\n4,,6\n7,8,9", 2, "the empty cell in column 2")]
    [InlineData(",A,B\nA,1,NaN\nB,1,2", 2, "column 3 is no weight")]
    [InlineData("1,2,3\nx,5,6\n7,8,9", 2, "column 1 is no weight")]
    [InlineData("x,2,3\n4,5,6\n7,8,9", 1, "column 1 is no weight")]
    [InlineData("\n", 0, "empty")]
    public void A_fault_is_refused_with_its_line(string text, int line, string words)
    {
        var problem = Assert.Throws<InputException>(() => SavedMatrix.Read(folder.Write("w.csv", text))).Problems.Single();

        Assert.Equal(line, problem.Place.Line);
        Assert.Contains(words, problem.Message);
    }

    [Theory]
    [InlineData("<f4", false, "0000803F" + "00000040" + "000040C0" + "00008040")]
    [InlineData(">f2", false, "3C00" + "4000" + "C200" + "4400")]
    [InlineData("<i2", true, "0100" + "FDFF" + "0200" + "0400")]
    [InlineData("|i1", false, "0102FD04")]
    public void An_array_of_NumPy_is_read_in_its_own_type_and_order(string type, bool byColumn, string data) =>
        Assert.Equal([1, 2, -3, 4], SavedMatrix.Read(Npy(type, byColumn, "(2, 2)", data)).Values);

    [Theory]
    [InlineData("|i1", "(4,)", "01020304", "no matrix")]
    [InlineData("|i1", "(1, 2, 2)", "01020304", "no matrix")]
    [InlineData("|O", "(2, 2)", "01020304", "real numbers")]
    [InlineData("|i1", "(2, 2)", "010203", "cut short")]
    [InlineData("<f8", "(999999999, 999999999)", "00", "cut short")]
    [InlineData("<f2", "(1, 2)", "0000007E", "[0, 1] is NaN")]
    public void An_array_that_is_no_matrix_of_numbers_is_refused(string type, string shape, string data, string words) =>
        Assert.Contains(words, Assert.Throws<InputException>(() => SavedMatrix.Read(Npy(type, false, shape, data))).Message);

    private string Npy(string type, bool byColumn, string shape, string data)
    {
        var header = Encoding.ASCII.GetBytes($"{{'descr': '{type}', 'fortran_order': {byColumn}, 'shape': {shape}, }}\n");
        File.WriteAllBytes(
            folder["w.npy"], [0x93, .. "NUMPY"u8, 1, 0, (byte)header.Length, 0, .. header, .. Convert.FromHexString(data)]);
        return folder["w.npy"];
    }
}
