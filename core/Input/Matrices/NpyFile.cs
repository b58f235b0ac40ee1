using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace PiHarness.Input;

/// <summary>Reads a matrix that numpy.save wrote: a signature, a version, a Python dictionary, and the values.</summary>
internal static partial class NpyFile
{
    /// <param name="content">What to call the array in a message.</param>
    public static SavedMatrix Read(string path, string content)
    {
        var bytes = TextFile.ReadBytes(path, Limits.TableBytes);
        InputException Fault(string words) =>
            new Place(path).Error($"{words} Write it with numpy.save(file, {content}.astype(float)).");
        if (bytes is not [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y', var version, _, _, _, _, _, ..])
        {
            throw Fault("this is no .npy file.");
        }

        var start = version == 1
            ? 10L + BinaryPrimitives.ReadUInt16LittleEndian(bytes[8..])
            : 12L + BinaryPrimitives.ReadUInt32LittleEndian(bytes[8..]);
        var header = Encoding.Latin1.GetString(bytes[..(int)Math.Min(Math.Min(start, bytes.Length), ushort.MaxValue)]);
        if (Shape().Match(header) is not { Success: true, Groups: [_, var height, var width] })
        {
            throw Fault("this array is no matrix: it must have rows and columns, and no third axis.");
        }

        if (Type().Match(header) is not { Success: true, Groups: [_, var order, { Value: var type }] })
        {
            throw Fault("this array does not hold real numbers.");
        }

        var rows = int.Parse(height.Value, CultureInfo.InvariantCulture);
        var (columns, size) = (int.Parse(width.Value, CultureInfo.InvariantCulture), type[1] - '0');
        if (bytes.Length - start != (double)rows * columns * size)
        {
            throw Fault("this file is cut short, or longer than its header says.");
        }

        var values = new double[rows * columns];
        var isByColumn = header.Contains("'fortran_order': True", StringComparison.Ordinal);
        for (var index = 0; index < values.Length; index++)
        {
            var at = isByColumn ? index % rows * columns + index / rows : index;
            values[at] = Number(bytes.Slice((int)start + index * size, size), type, isBigEndian: order.Value == ">");
        }

        return new(rows, columns, values);
    }

    /// <param name="type">As NumPy names it: a letter for the kind, and the size in bytes.</param>
    public static double Number(ReadOnlySpan<byte> bytes, string type, bool isBigEndian)
    {
        var bits = 0UL;
        for (var index = 0; index < bytes.Length; index++)
        {
            bits = bits << 8 | bytes[isBigEndian ? index : bytes.Length - 1 - index];
        }

        var unused = 64 - 8 * bytes.Length;
        return type switch
        {
            "f8" => BitConverter.UInt64BitsToDouble(bits),
            "f4" => BitConverter.UInt32BitsToSingle((uint)bits),
            "f2" => (double)BitConverter.UInt16BitsToHalf((ushort)bits),
            ['i', _] => (long)(bits << unused) >> unused,
            _ => bits,
        };
    }

    [GeneratedRegex(@"'shape': \(([1-9][0-9]{0,8}), ([1-9][0-9]{0,8})\)")]
    private static partial Regex Shape();

    [GeneratedRegex("'descr': '([<>|])(f[248]|[iu][1248]|b1)'")]
    private static partial Regex Type();
}
