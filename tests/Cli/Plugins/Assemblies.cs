using System.Buffers.Binary;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace PiHarness.Cli.Tests.Plugins;

/// <summary>Rewrites the versions in a compiled assembly, as if it had been built in another year. See ECMA-335, II.22.</summary>
internal static class Assemblies
{
    public static void SetReference(string path, string name, Version version) => Rewrite(path, version, metadata =>
        metadata.GetTableMetadataOffset(TableIndex.AssemblyRef) + metadata.GetTableRowSize(TableIndex.AssemblyRef)
        * metadata.AssemblyReferences
            .ToList()
            .FindIndex(reference => metadata.GetString(metadata.GetAssemblyReference(reference).Name) == name));

    public static void SetVersion(string path, Version version) =>
        Rewrite(path, version, metadata => metadata.GetTableMetadataOffset(TableIndex.Assembly) + sizeof(uint));

    private static void Rewrite(string path, Version version, Func<MetadataReader, int> offset)
    {
        var bytes = File.ReadAllBytes(path);
        using var image = new PEReader(new MemoryStream(bytes));
        var start = image.PEHeaders.MetadataStartOffset + offset(image.GetMetadataReader());
        foreach (var (index, part) in new[] { version.Major, version.Minor, version.Build }.Index())
        {
            BinaryPrimitives.WriteUInt16LittleEndian(bytes.AsSpan(start + index * sizeof(ushort)), (ushort)part);
        }

        File.WriteAllBytes(path, bytes);
    }
}
