using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;

namespace Judge.Compiler;

/// <summary>The running framework's own assemblies, so that what compiles here is what the runner can load.</summary>
internal static class References
{
    private static readonly string[] CommonNames =
    [
        "System.Private.CoreLib", "System.Runtime", "System.Console", "System.Collections", "System.Linq",
        "System.Memory", "System.Runtime.Numerics",
    ];

    private static readonly MetadataReference[] CommonReferences =
        Array.ConvertAll(
            CommonNames, name => FromFile(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), name + ".dll")));

    private static readonly Lazy<MetadataReference[]> LazyAll = new(() =>
    [
        .. CommonReferences,
        .. Directory.GetFiles(RuntimeEnvironment.GetRuntimeDirectory(), "*.dll")
            .Where(path => !CommonNames.Contains(Path.GetFileNameWithoutExtension(path)) && IsManaged(path))
            .Order(StringComparer.Ordinal)
            .Select(FromFile),
    ]);

    /// <summary>
    /// What nearly all solutions need. Binding against these few saves much of a first compilation's time.
    /// </summary>
    public static MetadataReference[] Common => CommonReferences;

    public static MetadataReference[] All => LazyAll.Value;

    public static MetadataReference FromFile(string path) => AssemblyMetadata.CreateFromFile(path).GetReference();

    private static bool IsManaged(string path)
    {
        using var reader = new PEReader(File.OpenRead(path));
        return reader.HasMetadata;
    }
}
