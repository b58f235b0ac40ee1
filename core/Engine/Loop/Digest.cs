using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace PiHarness.Engine.Loop;

/// <summary>A hash of results at full precision.</summary>
public sealed class Digest : IDisposable
{
    private readonly IncrementalHash _hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
    private readonly byte[] _buffer = new byte[4096];
    private int _filled;

    public static string Of(IEnumerable<string> texts)
    {
        using var digest = new Digest();
        foreach (var text in texts)
        {
            digest.Add(text);
        }

        return digest.Finish();
    }

    public void Add(TrialRecord record)
    {
        Add(record.Steps);
        Add(record.Measures);
        foreach (var trace in record.Traces)
        {
            Add(trace.Values);
        }
    }

    public void Add(params ReadOnlySpan<double> values)
    {
        foreach (var value in values)
        {
            if (_filled == _buffer.Length)
            {
                Flush();
            }

            // Processors differ in the sign and payload that they give a NaN.
            var bits = double.IsNaN(value) ? -1 : BitConverter.DoubleToInt64Bits(value);
            BinaryPrimitives.WriteInt64LittleEndian(_buffer.AsSpan(_filled), bits);
            _filled += sizeof(double);
        }
    }

    public void Add(string text)
    {
        Add(text.Length);
        Flush();
        _hash.AppendData(Encoding.UTF8.GetBytes(text));
    }

    /// <summary>The first 128 bits, in hexadecimal.</summary>
    public string Finish()
    {
        Flush();
        return Convert.ToHexStringLower(_hash.GetHashAndReset(), 0, 16);
    }

    public void Dispose() => _hash.Dispose();

    private void Flush()
    {
        _hash.AppendData(_buffer, 0, _filled);
        _filled = 0;
    }
}
