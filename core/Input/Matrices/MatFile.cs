using System.IO.Compression;
using System.Text;

namespace PiHarness.Input;

/// <summary>
/// Reads the matrices in a MAT-file of level 5, which MATLAB's save writes by default, as do SciPy and Octave's -v7. The file is
/// a header and a row of elements, each with a type and a length. A variable is an element that holds further ones.
/// </summary>
internal sealed class MatFile
{
    private const int HeaderBytes = 128, Variable = 14, Compressed = 15;
    private const int FirstNumericClass = 6, LastNumericClass = 15, ComplexFlag = 0x800;

    /// <summary>The types of element that hold numbers, by their codes.</summary>
    private static readonly string?[] Types =
        [null, "i1", "u1", "i2", "u2", "i4", "u4", "f4", null, "f8", null, null, "i8", "u8"];

    private readonly Place place;
    private readonly bool isBigEndian;
    private long room = Limits.TableBytes;

    private MatFile(Place place, bool isBigEndian) => (this.place, this.isBigEndian) = (place, isBigEndian);

    /// <returns>Each variable. Its matrix is null if it is anything but rows and columns of real numbers.</returns>
    public static List<(string Name, SavedMatrix? Matrix)> Read(string path)
    {
        var bytes = TextFile.ReadBytes(path, Limits.TableBytes);
        var version = bytes.Length < HeaderBytes ? "" : Encoding.Latin1.GetString(bytes[(HeaderBytes - 4)..HeaderBytes]);
        if (version is not ("\0\u0001IM" or "\u0001\0MI"))
        {
            var fault = version is "\0\u0002IM"
                ? "this MAT-file is of version 7.3, which is HDF5"
                : "this is no MAT-file of version 5 to 7";
            throw new Place(path).Error($"{fault}. Write it with save(file, '-v7').");
        }

        var (file, variables) = (new MatFile(new(path), version.EndsWith('I')), new List<(string, SavedMatrix?)>());
        for (var rest = bytes[HeaderBytes..]; !rest.IsEmpty;)
        {
            var element = file.Next(ref rest, out var type);
            if (type == Compressed)
            {
                var unpacked = file.Unpack(element);
                element = file.Next(ref unpacked, out type);
            }

            variables.Add(type == Variable ? file.VariableIn(element) : throw file.Damaged());
        }

        return variables;
    }

    private InputException Damaged() => place.Error("this MAT-file is cut short or damaged. Copy or save it again.");

    private long Word(ReadOnlySpan<byte> bytes, int index) =>
        bytes.Length >= 4 * (index + 1) ? (long)NpyFile.Number(bytes.Slice(4 * index, 4), "u4", isBigEndian) : throw Damaged();

    /// <summary>Takes one element off the front, and gives its content.</summary>
    private ReadOnlySpan<byte> Next(scoped ref ReadOnlySpan<byte> rest, out int type)
    {
        // Up to four bytes of content share eight with their type and length.
        var tag = Word(rest, 0);
        var (start, length) = tag > ushort.MaxValue ? (4, tag >> 16) : (8, Word(rest, 1));
        var content = start + length <= rest.Length ? rest.Slice(start, (int)length) : throw Damaged();
        type = (ushort)tag;
        rest = rest[(int)Math.Min(rest.Length, type == Compressed ? start + length : (start + length + 7) / 8 * 8)..];
        return content;
    }

    private ReadOnlySpan<byte> Unpack(ReadOnlySpan<byte> packed)
    {
        using var stream = new ZLibStream(new MemoryStream([.. packed]), CompressionMode.Decompress);
        try
        {
            var tag = new byte[8];
            stream.ReadExactly(tag);
            var bytes = new byte[tag.Length + Claim(Word(tag, 1))];
            tag.CopyTo(bytes, 0);
            stream.ReadExactly(bytes.AsSpan(tag.Length));

            // Only a read past the end tests the checksum.
            return stream.ReadByte() < 0 ? bytes : throw Damaged();
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException)
        {
            throw Damaged();
        }
    }

    private long Claim(long bytes) => (room -= bytes) >= 0 ? bytes : throw place.Error(FormattableString.Invariant(
        $"its variables unpack to more than the limit of {Limits.TableBytes / Limits.Megabyte} MB. Save only the paths."));

    private (string, SavedMatrix?) VariableIn(ReadOnlySpan<byte> rest)
    {
        var flags = Word(Next(ref rest, out _), 0);
        var sizes = Next(ref rest, out var sizesType);

        // An object, such as a table, has its name in place of the sizes.
        var name = Encoding.Latin1.GetString(sizesType == 1 ? sizes : Next(ref rest, out _));
        if ((byte)flags is < FirstNumericClass or > LastNumericClass || (flags & ComplexFlag) != 0 || sizes.Length != 8)
        {
            return (name, null);
        }

        // Whole numbers are stored in the smallest type that holds them, and all column by column.
        var (rows, columns) = ((int)Word(sizes, 0), (int)Word(sizes, 1));
        var numbers = Next(ref rest, out var code);
        if (Types.ElementAtOrDefault(code) is not [_, var digit] type || (rows | columns) < 0
            || numbers.Length != (double)rows * columns * (digit - '0'))
        {
            throw Damaged();
        }

        var size = digit - '0';
        Claim((long)rows * columns * (sizeof(double) - size));
        var values = new double[rows * columns];
        for (var index = 0; index < values.Length; index++)
        {
            values[index % rows * columns + index / rows] = NpyFile.Number(numbers.Slice(index * size, size), type, isBigEndian);
        }

        return (name, new(rows, columns, values));
    }
}
